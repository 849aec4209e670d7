/** What a JavaScript or TypeScript library gets from `import { ... } from 'robopad'`. */

export type * from './listeners/types';

/** What an argument of each declared type arrives as. Any other type gives `unknown`. */
interface ArgumentTypes {
  str: string;
  int: number;
  float: number;
  Decimal: number;
  bool: boolean;
  None: null;
  bytes: Uint8Array;
  date: Date;
  datetime: Date;
  /** In milliseconds. */
  timedelta: number;
  Path: string;
  Secret: { readonly value: string };
  list: unknown[];
  set: Set<unknown>;
}

type Choices<Text extends string> = Text extends `${infer First}, ${infer Rest}`
  ? Choices<First> | Choices<Rest>
  : Text extends `'${infer Choice}'`
    ? Choice
    : unknown;

type Arriving<Type extends string> = Type extends keyof ArgumentTypes
  ? ArgumentTypes[Type]
  : Type extends `Literal[${infer Listed}]`
    ? Choices<Listed>
    : Type extends `list[${infer Item}]`
      ? Arriving<Item>[]
      : Type extends `dict[str, ${infer Item}]`
        ? Record<string, Arriving<Item>>
        : Type extends `${infer First} | ${infer Rest}`
          ? Arriving<First> | Arriving<Rest>
          : unknown;

type HeadOf<Part extends string> = Part extends `${infer Head}=${string}` ? Trimmed<Head> : Part;
type Trimmed<Text extends string> = Text extends `${infer Start} ` ? Start : Text;
type NameOf<Head extends string> = Head extends `*${infer Rest}`
  ? NameOf<Rest>
  : Head extends `${infer Name}:${string}`
    ? Name
    : Head;
type TypeOf<Head extends string> = Head extends `${string}: ${infer Type}` ? Arriving<Type> : unknown;

/** The arguments of a declared keyword by name, typed as its signature says. */
export type ArgumentsOf<Signature extends readonly string[]> = {
  readonly [Head in HeadOf<Exclude<Signature[number], '/' | '*'>> as NameOf<Head>]: Head extends `**${string}`
    ? Record<string, TypeOf<Head>>
    : Head extends `*${string}`
      ? TypeOf<Head>[]
      : TypeOf<Head>;
};

export interface KeywordDeclaration<Signature extends readonly string[]> {
  /** It may embed arguments, which then fill the first of `args`. */
  readonly name: string;
  /** As in Python: `'name'`, `'count: int = 1'`, `'*items: str'`, `'**named'`. */
  readonly args?: Signature;
  readonly doc?: string;
  readonly tags?: readonly string[];
  run(args: ArgumentsOf<Signature>): unknown;
}

export interface Keyword {
  readonly name: string;
}

/** Declares a keyword. Export it or put it in a field of the library's class, alone or in an array. */
export function keyword<const Signature extends readonly string[] = []>(
  declaration: KeywordDeclaration<Signature>,
): Keyword;

/** `HTML` and `CONSOLE` log at INFO: the first as HTML, the second to the console too. */
export type LogLevel = 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'HTML' | 'CONSOLE';

/** Writes to the running keyword's log, by default at INFO. */
export function log(message: unknown, level?: LogLevel): void;

/**
 * Runs a keyword and gives what it returns. Arguments are values: `${...}` in a text is not replaced. The promise is
 * rejected with the keyword's failure.
 */
export function runKeyword<Result = unknown>(
  name: string,
  args?: readonly unknown[],
  named?: Readonly<Record<string, unknown>>,
): Promise<Result>;

export interface FailOptions {
  /** The test goes on, and fails at its end. */
  readonly continuable?: boolean;
  /** The remaining tests fail without being run. */
  readonly fatal?: boolean;
}

/** Fails the running keyword with exactly this message. */
export function fail(message: string, options?: FailOptions): never;

/** Skips the running test. */
export function skip(message: string): never;
