/** How one command-line option is spelled, and how it maps to and from a command's plain-data options. */
import { DataError } from '../errors';

export interface Spelling {
  /** The long name in lower case, without hyphens. */
  readonly name: string;
  readonly short?: string;
  readonly help: string;
}

export interface ValueSpelling extends Spelling {
  /** What the help shows in place of the value. */
  readonly placeholder: string;
}

/** An option without a value. `--noNAME` turns it off. */
export interface Flag<Options, Changes = Partial<Options>> extends Spelling {
  readonly kind: 'flag';
  readonly read: (on: boolean) => Changes;
  readonly write: (options: Options) => boolean | undefined;
}

export interface ValueOption<Options, Changes = Partial<Options>> extends ValueSpelling {
  /** Of a `single` option only the last value counts. */
  readonly kind: 'single' | 'multiple';
  /** Called for each value that counts. Throws a DataError when the value is invalid. */
  readonly read: (text: string, options: Options) => Changes;
  readonly write: (options: Options) => readonly string[];
}

export type Option<Options> = Flag<Options> | ValueOption<Options>;

/** A command's options. They are read in the order of `table`, whatever their order on the command line. */
export interface Command<Options> {
  readonly table: readonly Option<Options>[];
  readonly defaults: Options;
  /** The environment variable whose words go before the command line's own. */
  readonly environmentVariable?: string;
}

type Field<Key extends string, Value> = { readonly [Name in Key]: Value };

/** Turns text into a value, or calls `reject` with the reason. */
export type Conversion<Value> = (text: string, reject: (reason: string) => never) => Value;

function field<Key extends string, Value>(key: Key, value: Value): Field<Key, Value> {
  return { [key]: value } as Field<Key, Value>;
}

export function rejectValue(name: string, reason: string): never {
  throw new DataError(`Invalid value for option '--${name}': ${reason}`);
}

export function flag<Key extends string>(
  key: Key,
  spelling: Spelling,
): Flag<Field<Key, boolean | undefined>, Field<Key, boolean>> {
  return { ...spelling, kind: 'flag', read: (on) => field(key, on), write: (options) => options[key] };
}

/** An absent value is written back as `NONE`. */
export function single<Key extends string, Value extends string | number | undefined>(
  key: Key,
  spelling: ValueSpelling,
  convert: Conversion<Value>,
): ValueOption<Field<Key, Value | undefined>, Field<Key, Value>> {
  const reject = (reason: string): never => rejectValue(spelling.name, reason);
  return {
    ...spelling,
    kind: 'single',
    read: (text) => field(key, convert(text, reject)),
    write: (options) => [String(options[key] ?? 'NONE')],
  };
}

export function multiple<Key extends string>(
  key: Key,
  spelling: ValueSpelling,
  convert: Conversion<string> = asText,
): ValueOption<Field<Key, readonly string[]>, Field<Key, readonly string[]>> {
  const reject = (reason: string): never => rejectValue(spelling.name, reason);
  return {
    ...spelling,
    kind: 'multiple',
    read: (text, options) => field(key, [...options[key], convert(text, reject)]),
    write: (options) => options[key],
  };
}

export function asText(text: string): string {
  return text;
}

export function asTextOrNone(text: string): string | undefined {
  return text.toUpperCase() === 'NONE' || text === '' ? undefined : text;
}

export function asInteger(text: string, reject: (reason: string) => never): number {
  return parseInteger(text) ?? reject(`Expected integer, got '${text}'.`);
}

export function parseInteger(text: string): number | undefined {
  return /^\s*[+-]?\d+(_\d+)*\s*$/.test(text) ? Number(text.replaceAll('_', '')) : undefined;
}

/** Accepts, as it is, text that has the given shape. */
export function matching(shape: RegExp, expected: string): Conversion<string> {
  return (text, reject) => (shape.test(text) ? text : reject(`Expected ${expected}, got '${text}'.`));
}
