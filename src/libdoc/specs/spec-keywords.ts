/** A spec's keywords in the engine's terms, so that calls to them can be checked. */
import type { ArgumentSpec, Parameter, TypeInfo } from '../../engine/arguments/spec';
import { type Converter, type CustomTypes, Refusal, WRONG_TYPE } from '../../engine/conversion/converter';
import { readLiteral } from '../../engine/conversion/literal';
import { standardType } from '../../engine/conversion/type-names';
import type { Conversion, LibraryKeyword } from '../../engine/keywords/keyword';
import { embeddedIn, Unevaluated } from '../../extensions/outline/facts';
import { compareText, normalizeName } from '../../text/normalize';
import { listItems } from '../../text/wording';
import type { Value } from '../../values/value';
import { summaryOf } from '../markup/plain-text';
import type { ArgumentDoc, KeywordDoc, LibraryDoc, TypeDoc, TypeReference } from '../model';

const CONSTANTS = new Map<string, Value>([
  ['None', null],
  ['True', true],
  ['False', false],
]);

export interface SpecContents {
  /** Those of the import. */
  readonly args: ArgumentSpec;
  readonly conversion: Conversion;
  readonly keywords: readonly Omit<LibraryKeyword, 'kind' | 'invoke'>[];
}

export function specContents(library: LibraryDoc): SpecContents {
  const types = new Map(library.types.map((type) => [type.name, type]));
  const conversion = { custom: specTypes(types) };
  const parametersOf = ({ args }: KeywordDoc): Parameter[] => args.map((argument) => toParameter(argument, types));
  const keywords = library.keywords.map((keyword) => {
    const { name, tags } = keyword;
    const embedded = embeddedIn(name);
    const inName = (embedded?.names ?? []).map((name): Parameter => ({ name, kind: 'POSITIONAL_ONLY' }));
    const args = { parameters: [...inName, ...parametersOf(keyword)] };
    return { name, args, embedded, tags, conversion, doc: summaryOf(keyword, library.format) };
  });
  return { args: { parameters: library.inits.slice(-1).flatMap(parametersOf) }, conversion, keywords };
}

function toParameter({ name, kind, type, default: text }: ArgumentDoc, types: ReadonlyMap<string, TypeDoc>): Parameter {
  const constant = text === undefined ? undefined : CONSTANTS.get(text);
  // A spec does not tell the text `5` from the number, so such a default says nothing of the argument's type.
  const fallback = text === undefined || constant !== undefined ? constant : new Unevaluated(text);
  return { name, kind, type: type && toTypeInfo(type, types), default: fallback };
}

function toTypeInfo({ name, typedoc, nested, union }: TypeReference, types: ReadonlyMap<string, TypeDoc>): TypeInfo {
  if (nested.length === 0) {
    const members = types.get(typedoc ?? name)?.members?.map((member) => member.name);
    return members ? { name, members } : { name };
  }
  if (standardType(name) !== 'literal') {
    return { name: union ? 'Union' : name, nested: nested.map((type) => toTypeInfo(type, types)) };
  }
  const choices = nested.map(({ name }) => {
    const value = readLiteral(name);
    return value instanceof Refusal ? name : value;
  });
  return { name, choices };
}

/** Only the library's code knows what its own converters take, so they are taken to accept anything. */
function specTypes(types: ReadonlyMap<string, TypeDoc>): CustomTypes {
  return ({ name }) => {
    const type = types.get(name);
    if (type?.kind === 'Enum' && type.members?.length) return enumConverter(type);
    if (type === undefined || type.kind === 'Standard') return undefined;
    return { name, unknown: true, fits: () => false, convert: (value) => value };
  };
}

function enumConverter({ name, accepts, members = [] }: TypeDoc): Converter {
  const isNumeric = accepts.includes('integer');
  const keyOf = (text: string): string => normalizeName(text).replaceAll('-', '');
  const available = members
    .toSorted((first, second) => compareText(first.name, second.name))
    .map((member) => (isNumeric ? `${member.name} (${member.value})` : member.name));
  return {
    name,
    fits: () => false,
    convert(value) {
      if (typeof value !== 'string' && !(isNumeric && typeof value === 'bigint')) return WRONG_TYPE;
      const text = String(value);
      const isKnown = members.some(
        (member) => keyOf(member.name) === keyOf(text) || (isNumeric && member.value === text),
      );
      return isKnown
        ? value
        : new Refusal(`${name} does not have member '${text}'. Available: ${listItems(available)}`);
    },
  };
}
