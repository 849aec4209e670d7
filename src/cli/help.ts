import { version } from '../../package.json';
import type { Option, Spelling } from '../engine/options/option';

const PAGE_WIDTH = 100;
const WIDEST_LABEL = 32;

export function versionLine(): string {
  return `Robopad ${version} (Robot Framework 7.4.2 on Node.js ${process.versions.node}, ${process.platform})`;
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}

/** Two columns. A label that is too long for the first gets a line of its own. */
export function formatRows(rows: readonly (readonly [label: string, text: string])[]): string {
  const width = Math.min(Math.max(...rows.map(([label]) => label.length)), WIDEST_LABEL);
  const margin = `\n${' '.repeat(width + 4)}`;
  return rows
    .map(([label, text]) => {
      const lead = label.length > width ? label + margin : label.padEnd(width + 2);
      return `  ${lead}${wrap(text, PAGE_WIDTH - width - 4).join(margin)}`;
    })
    .join('\n');
}

/** By the heading that the help gives them. */
export type OptionGroups = Readonly<Record<string, readonly (Spelling & { placeholder?: string })[]>>;

export function printInformation(show: Information, usage: string, groups: OptionGroups): void {
  process.stdout.write(show === 'help' ? formatHelp(usage, groups) : `${versionLine()}\n`);
}

function formatHelp(usage: string, groups: OptionGroups): string {
  const sections = Object.entries(groups).map(([heading, options]) => {
    const rows = options.map(({ name, short, placeholder, help }) => {
      return [`${short ? `-${short},` : '   '} --${name}${placeholder ? ` <${placeholder}>` : ''}`, help] as const;
    });
    return `${heading}:\n${formatRows(rows)}`;
  });
  return `${[usage, ...sections].join('\n\n')}\n`;
}

type Information = 'help' | 'version';

export interface InformationOptions {
  /** What to print instead of doing the command's work. */
  readonly show?: Information;
}

function informationFlag(name: Information, help: string, short?: string): Option<InformationOptions> {
  return { kind: 'flag', name, short, help, read: (on) => (on ? { show: name } : {}), write: () => false };
}

export const INFORMATION_OPTIONS = [
  informationFlag('version', 'Print the version.'),
  informationFlag('help', 'Print this text.', 'h'),
];

/** For the help only: argument files are expanded before options are read. */
export const ARGUMENT_FILE_OPTION = {
  name: 'argumentfile',
  short: 'A',
  placeholder: 'path|STDIN',
  help: 'Read more options and paths from a file, one on each line.',
};
