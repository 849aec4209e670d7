import { listItems } from '../../text/wording';
import { DataError } from '../errors';
import { asInteger, type Conversion, type Option, single } from './option';

export const CONSOLE_TYPES = ['verbose', 'dotted', 'quiet', 'none'] as const;
const COLORS = ['auto', 'on', 'ansi', 'off'] as const;
const LINKS = ['auto', 'off'] as const;
const MARKERS = ['auto', 'on', 'off'] as const;

/** What post-processing has too. */
export interface ColorOptions {
  readonly consoleColors: (typeof COLORS)[number];
  readonly consoleLinks: (typeof LINKS)[number];
}

export interface ConsoleOptions extends ColorOptions {
  readonly console: (typeof CONSOLE_TYPES)[number];
  readonly consoleWidth: number;
  readonly consoleMarkers: (typeof MARKERS)[number];
}

export const DEFAULT_COLOR_OPTIONS: ColorOptions = { consoleColors: 'auto', consoleLinks: 'auto' };

export const DEFAULT_CONSOLE_OPTIONS: ConsoleOptions = {
  ...DEFAULT_COLOR_OPTIONS,
  console: 'verbose',
  consoleWidth: 78,
  consoleMarkers: 'auto',
};

function oneOf<Choice extends string>(choices: readonly Choice[], what: string): Conversion<Choice> {
  return (text) => {
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice !== undefined) return choice;
    const available = listItems(choices.map((candidate) => candidate.toUpperCase()));
    throw new DataError(`Invalid console ${what} '${text}'. Available ${available}.`);
  };
}

function shortcut(type: 'dotted' | 'quiet', short?: string): Option<ConsoleOptions> {
  const help = `Short for --console ${type}.`;
  return { kind: 'flag', name: type, short, help, read: (on) => (on ? { console: type } : {}), write: () => false };
}

export const COLOR_OPTIONS: readonly Option<ColorOptions>[] = [
  single(
    'consoleColors',
    { name: 'consolecolors', short: 'C', placeholder: COLORS.join('|'), help: 'Whether to use colours.' },
    oneOf(COLORS, 'color value'),
  ),
  single(
    'consoleLinks',
    { name: 'consolelinks', placeholder: LINKS.join('|'), help: 'Whether the paths of result files are links.' },
    oneOf(LINKS, 'link value'),
  ),
];

export const CONSOLE_OPTIONS: readonly Option<ConsoleOptions>[] = [
  single(
    'console',
    { name: 'console', placeholder: 'type', help: 'How progress is shown: verbose, dotted, quiet or none.' },
    oneOf(CONSOLE_TYPES, 'output type'),
  ),
  shortcut('dotted', '.'),
  shortcut('quiet'),
  single(
    'consoleWidth',
    { name: 'consolewidth', short: 'W', placeholder: 'columns', help: 'The width of the console. Default: 78.' },
    (text, reject) => Math.max(asInteger(text, reject), 0) || DEFAULT_CONSOLE_OPTIONS.consoleWidth,
  ),
  ...COLOR_OPTIONS,
  single(
    'consoleMarkers',
    {
      name: 'consolemarkers',
      short: 'K',
      placeholder: MARKERS.join('|'),
      help: 'Whether to show a mark as each step of a test ends.',
    },
    oneOf(MARKERS, 'marker value'),
  ),
];
