/** Derives the TypeScript type of a keyword's arguments from its signature, so that the two cannot drift apart. */
import type { PyDict } from '../../values/containers/dict';
import type { Value } from '../../values/value';

/** What conversion guarantees for each type. Any other type gives a plain `Value`. */
interface ConvertedTypes {
  str: string;
  int: bigint;
  float: number;
  bool: boolean;
  None: null;
  list: Value[];
}

type LiteralChoices<Text extends string> = Text extends `${infer First}, ${infer Rest}`
  ? LiteralChoices<First> | LiteralChoices<Rest>
  : Text extends `'${infer Choice}'`
    ? Choice
    : Value;

type Converted<Type extends string> = Type extends `${infer First} | ${infer Rest}`
  ? Converted<First> | Converted<Rest>
  : Type extends keyof ConvertedTypes
    ? ConvertedTypes[Type]
    : Type extends `Literal[${infer Choices}]`
      ? LiteralChoices<Choices>
      : Value;

type WithoutDefault<Part extends string> = Part extends `${infer Head} =${string}` ? Head : Part;
type NameOf<Head extends string> = Head extends `${infer Name}:${string}` ? Name : Head;
type TypeOf<Head extends string> = Head extends `${string}: ${infer Type}` ? Converted<Type> : Value;
type WithoutStars<Name extends string> = Name extends `*${infer Rest}` ? WithoutStars<Rest> : Name;

export type ArgumentsOf<Signature extends readonly string[]> = {
  readonly [Head in WithoutDefault<Exclude<Signature[number], '/' | '*'>> as WithoutStars<
    NameOf<Head>
  >]: Head extends `**${string}` ? PyDict : Head extends `*${string}` ? TypeOf<Head>[] : TypeOf<Head>;
};
