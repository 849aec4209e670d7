/** A project as plain files that real `robot` runs, and back. Environment variables stay behind. */
import { DataError } from '../../engine/errors';
import { expandArgumentFiles } from '../../engine/options/argument-files';
import { findLongOption, optionsToWords, parseCommandLine } from '../../engine/options/command-line';
import { RUN_COMMAND } from '../../engine/options/run-options';
import { isScriptPath } from '../../extensions/outline/script/script-paths';
import { freePath } from '../folders';
import {
  DEFAULT_RUN_SETTINGS,
  type FileContent,
  firstFileToOpen,
  fromRunPath,
  PROJECT_DIRECTORY,
  type Project,
} from '../project';
import { argumentSourcesOf } from '../running/run-request';
import type { GatheredFiles } from './incoming-files';

/** The first line of the argument file, by which it is known again. */
const ARGUMENTS_HEADER = '# Run options from Robopad.';

export interface PortableProject {
  readonly files: ReadonlyMap<string, FileContent>;
  /** What runs it in the folder that it is unpacked to. */
  readonly command: string;
  /** Sentences on what will be different there. */
  readonly remarks: readonly string[];
}

export function toPortable(project: Project): PortableProject {
  const { files, runSettings } = project;
  const remarks = [
    runSettings.environment.length > 0 && 'Environment variables are not in it.',
    [...files.keys()].some(isScriptPath) && 'Libraries in JavaScript run only with robopad.',
  ].filter((remark) => remark !== false);
  if (runSettings.commandLine.length === 0) return { files, command: 'robot .', remarks };
  try {
    const path = freePath('robopad.args', (other) => files.has(other));
    const command = `robot --argumentfile ${path}`;
    const text = [ARGUMENTS_HEADER, `# Run in this folder: ${command}`, ...argumentLines(project), ''].join('\n');
    return { files: new Map(files).set(path, text), command, remarks };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { files, command: 'robot .', remarks: [...remarks, `The run options were left out: ${error.message}`] };
  }
}

function argumentLines(project: Project): string[] {
  const sources = { ...argumentSourcesOf(project), environment: new Map<string, string>() };
  const { options, operands } = parseCommandLine(RUN_COMMAND, project.runSettings.commandLine, sources);
  const words = optionsToWords(RUN_COMMAND, options);
  const lines: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const isFlag = findLongOption(RUN_COMMAND.table, word.slice(2)).option.kind === 'flag';
    lines.push(isFlag ? word : optionLine(word, toRelative(words.shift() ?? '')));
  }
  // A line that starts with one of these would be a comment or an option.
  const paths = operands.map((path) => toRelative(path).replace(/^[#-]/, './$&'));
  return [...lines, ...(paths.length > 0 ? paths : ['.'])];
}

function optionLine(option: string, value: string): string {
  if (/[\r\n]|\s$/.test(value)) throw new DataError(`An argument file cannot hold the value of ${option}.`);
  return /^\S/.test(value) ? `${option} ${value}` : `${option}=${value}`;
}

function toRelative(path: string): string {
  return path === PROJECT_DIRECTORY ? '.' : (fromRunPath(path) ?? path);
}

/** `name` is for when no folder was around the files. */
export function fromPortable({ files, emptyFolders, folderName }: GatheredFiles, name: string): Project {
  const project: Project = {
    name: folderName ?? name,
    files,
    emptyFolders,
    openFile: firstFileToOpen(files),
    runSettings: DEFAULT_RUN_SETTINGS,
  };
  const isArguments = (path: string): boolean =>
    /^robopad[-\d]*\.args$/.test(path) && String(files.get(path)).startsWith(ARGUMENTS_HEADER);
  const path = [...files.keys()].find(isArguments);
  const words = path === undefined ? undefined : readArguments(path, project);
  if (words === undefined) return project;
  const others = new Map([...files].filter(([other]) => other !== path));
  const commandLine = words.at(-1) === '.' ? words.slice(0, -1) : words;
  return {
    ...project,
    files: others,
    openFile: firstFileToOpen(others),
    runSettings: { commandLine, environment: [] },
  };
}

/** `undefined` when someone has spoilt the file. It then stays among the others, where it can be mended. */
function readArguments(path: string, project: Project): string[] | undefined {
  try {
    return expandArgumentFiles(['--argumentfile', path], argumentSourcesOf(project));
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}
