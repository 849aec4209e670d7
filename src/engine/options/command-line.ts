/** Command lines to options and back, by Robot Framework's spelling rules. */
import { DataError } from '../errors';
import { type ArgumentSources, expandArgumentFiles } from './argument-files';
import type { Command, Option } from './option';
import { splitShellWords } from './shell-words';

export interface CommandLine<Options> {
  readonly options: Options;
  /** What follows the options, as written. */
  readonly operands: readonly string[];
}

/** What was given for each option, in order. */
type Given<Options> = Map<Option<Options>, (string | boolean)[]>;

/** Throws a DataError for an unknown option or an invalid value. Argument files need `sources`. */
export function parseCommandLine<Options>(
  command: Command<Options>,
  words: readonly string[],
  sources?: ArgumentSources,
): CommandLine<Options> {
  const preset = command.environmentVariable && sources?.environment.get(command.environmentVariable);
  const all = [...splitShellWords(preset ?? ''), ...words];
  const { given, operands } = scan(command.table, sources ? expandArgumentFiles(all, sources) : all);
  let options = command.defaults;
  for (const option of command.table) {
    const values = given.get(option) ?? [];
    for (const value of option.kind === 'multiple' ? values : values.slice(-1)) {
      const changes = option.kind === 'flag' ? option.read(value === true) : option.read(String(value), options);
      options = { ...options, ...changes };
    }
  }
  return { options, operands };
}

/** The words that give `options`, leaving out whatever is at its default. */
export function optionsToWords<Options>({ table, defaults }: Command<Options>, options: Options): string[] {
  return table.flatMap((option) => {
    if (JSON.stringify(option.write(options)) === JSON.stringify(option.write(defaults))) return [];
    if (option.kind === 'flag') return [`--${option.write(options) ? '' : 'no'}${option.name}`];
    return option.write(options).flatMap((value) => [`--${option.name}`, value]);
  });
}

function scan<Options>(
  table: readonly Option<Options>[],
  words: readonly string[],
): { given: Given<Options>; operands: string[] } {
  const given: Given<Options> = new Map(table.map((option) => [option, []]));
  let position = 0;

  const nextValue = (label: string): string => words[position++] ?? refuse(label, 'requires argument');

  function scanLong(word: string): void {
    const [, written = '', attached] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const { option, name } = findLongOption(table, written);
    if (option.kind !== 'flag') given.get(option)?.push(attached ?? nextValue(`--${name}`));
    else if (attached === undefined) given.get(option)?.push(name === option.name);
    else refuse(`--${name}`, 'must not have an argument');
  }

  function scanShort(word: string): void {
    const letters = [...word.slice(1)];
    for (const [index, letter] of letters.entries()) {
      const option = table.find(({ short }) => short === letter) ?? refuse(`-${letter}`, 'not recognized');
      given.get(option)?.push(option.kind === 'flag' || letters.slice(index + 1).join('') || nextValue(`-${letter}`));
      if (option.kind !== 'flag') return;
    }
  }

  for (let word = words[0]; word?.startsWith('-') && word !== '-'; word = words[position]) {
    position++;
    if (word === '--') break;
    if (word.startsWith('--')) scanLong(word);
    else scanShort(word);
  }
  return { given, operands: words.slice(position) };
}

/** `name` is the whole spelling that `written` stands for, which for a flag may start with `no`. */
export function findLongOption<Options>(
  table: readonly Option<Options>[],
  written: string,
): { option: Option<Options>; name: string } {
  const prefix = written.toLowerCase().replaceAll('-', '');
  const candidates = table
    .flatMap((option) =>
      (option.kind === 'flag' ? ['', 'no'] : ['']).map((negation) => ({ option, name: negation + option.name })),
    )
    .filter(({ name }) => name.startsWith(prefix));
  const exact = candidates.find(({ name }) => name === prefix);
  if (!exact && candidates.length > 1) refuse(`--${prefix}`, 'not a unique prefix');
  return exact ?? candidates[0] ?? refuse(`--${prefix}`, 'not recognized');
}

function refuse(label: string, reason: string): never {
  throw new DataError(`option ${label} ${reason}`);
}
