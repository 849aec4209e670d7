/** Run options in the forms that people bring to the page and take from it. */
import { DataError } from '../errors';
import type { ArgumentSources } from './argument-files';
import { type CommandLine, findLongOption, optionsToWords, parseCommandLine } from './command-line';
import { RUN_COMMAND, type RunOptions } from './run-options';
import { joinShellWords, splitShellWords } from './shell-words';

/** A prompt, a launcher and the program, all optional but the last. */
const PROGRAM =
  /^\s*(?:[$>]\s+)?(?:(?:uv|poetry|pipenv)\s+run\s+|npx\s+)?(?:(?:python[\d.]*|py)\s+-m\s+robot(?:\.run)?|robot|robopad\s+run)(?=\s|$)/;

/** Reads a pasted `robot ...` line, or just its arguments. Throws a DataError when it is invalid. */
export function parseRobotCommand(line: string, sources?: ArgumentSources): CommandLine<RunOptions> {
  return parseCommandLine(RUN_COMMAND, splitRobotCommand(line), sources);
}

/** The arguments of a pasted line, without the program. */
export function splitRobotCommand(line: string): string[] {
  return splitShellWords(line.replace(PROGRAM, ''));
}

export function formatRobotCommand({ options, operands }: CommandLine<RunOptions>): string {
  const separator = operands[0]?.startsWith('-') ? ['--'] : [];
  return joinShellWords(['robot', ...optionsToWords(RUN_COMMAND, options), ...separator, ...operands]);
}

const PLAYGROUND_DEFAULTS = {
  loglevel: 'TRACE:INFO',
  exclude: 'EXCL',
  skip: 'SKIP',
  removekeywords: 'tag:REMOVE',
  flattenkeywords: 'tag:FLAT',
};

/** The words for the official playground's `robotArgs`, which maps long names to values. Throws a DataError. */
export function robotArgsToWords(robotArgs: Readonly<Record<string, unknown>>): string[] {
  const entries = Object.entries(Object.keys(robotArgs).length > 0 ? robotArgs : PLAYGROUND_DEFAULTS);
  return entries.flatMap(([key, given]) => {
    const { option, name } = findLongOption(RUN_COMMAND.table, key.replaceAll('_', ''));
    if (option.kind === 'flag') return [`--${Boolean(given) === (name === option.name) ? '' : 'no'}${option.name}`];
    if (given === null) return option.placeholder.endsWith('NONE') ? [`--${name}`, 'NONE'] : [];
    return [given].flat().flatMap((value: unknown) => {
      if (typeof value === 'object') throw new DataError(`Option '${key}' must be text, a number or a list of them.`);
      return [`--${name}`, String(value)];
    });
  });
}
