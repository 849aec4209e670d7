import { cachedByText } from '../../text/cache';
import { plural } from '../../text/wording';
import { PyBytes } from '../../values/bytes';
import { repr } from '../../values/repr';
import { robotTypeName } from '../../values/robot-view';
import type { Value } from '../../values/value';
import type { TypeInfo } from '../arguments/spec';
import { DataError } from '../errors';
import { Refusal } from './converter';
import { formatType } from './format-type';
import { readLiteral } from './literal';
import { type StandardType, standardType } from './type-names';

/** Reads a type such as `list[int | None]`. Names need not be known. Throws `DataError` for bad syntax. */
export const parseType: (text: string) => TypeInfo = cachedByText((text) => new TypeParser(text).parse());

interface Token {
  readonly text: string;
  readonly index: number;
}

const TOKEN = /[[\]|,]|b?'[^']*'?|b?"[^"]*"?|[^\s[\]|,][^[\]|,]*/g;
const MARKERS = new Set(['[', ']', '|', ',']);
const MAX_DEPTH = 100;

class TypeParser {
  readonly #source: string;
  readonly #tokens: Token[];
  #position = 0;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = Array.from(source.matchAll(TOKEN), (match) => ({ text: match[0].trim(), index: match.index }));
  }

  parse(): TypeInfo {
    const type = this.#union(0);
    if (this.#next) this.#fail(`Extra content after '${formatType(type)}'.`);
    return type;
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#position];
  }

  #skip(marker: string): boolean {
    const found = this.#next?.text === marker;
    if (found) this.#position++;
    return found;
  }

  #union(depth: number): TypeInfo {
    const first = this.#single(depth);
    const members = [first];
    while (this.#skip('|')) members.push(this.#single(depth));
    return members.length === 1 ? first : { name: 'Union', nested: members.flatMap(unionMembers) };
  }

  #single(depth: number): TypeInfo {
    const name = this.#next?.text;
    if (name === undefined || MARKERS.has(name)) this.#fail('Type name missing.');
    this.#position++;
    if (!this.#skip('[')) return { name };
    if (standardType(name) !== 'literal') return checkParameters({ name, nested: this.#parameters(depth + 1) });
    const choices = this.#list((token) => this.#choice(token));
    if (choices.length === 0) this.#fail('Literal cannot be empty.');
    return { name, choices };
  }

  /** A nameless parameter is a bare list, as in `Callable[[int], str]`. */
  #parameters(depth: number): TypeInfo[] {
    if (depth > MAX_DEPTH) this.#fail(`Types can be nested at most ${MAX_DEPTH} levels deep.`);
    return this.#list(() => (this.#skip('[') ? { name: '', nested: this.#parameters(depth + 1) } : this.#union(depth)));
  }

  #list<Item>(readItem: (token: Token) => Item): Item[] {
    const items: Item[] = [];
    while (!this.#skip(']')) {
      const token = this.#next;
      if (!token) this.#fail("Closing ']' missing.");
      if (token.text === ',') this.#fail("Type missing before ','.");
      items.push(readItem(token));
      this.#skip(',');
    }
    return items;
  }

  #choice({ text }: Token): Value {
    const value = readLiteral(text);
    if (value instanceof Refusal) this.#fail(`Invalid literal value ${repr(text)}.`);
    if (typeof value === 'number' || (typeof value === 'object' && value !== null && !(value instanceof PyBytes))) {
      throw new DataError(
        "'Literal' supports only integers, strings, bytes, Booleans, enums and None, " +
          `value ${repr(value)} is ${robotTypeName(value)}.`,
      );
    }
    this.#position++;
    return value;
  }

  #fail(problem: string): never {
    const place = this.#next ? `index ${this.#next.index}` : 'end';
    throw new DataError(`Parsing type ${repr(this.#source)} failed: Error at ${place}: ${problem}`);
  }
}

function unionMembers(type: TypeInfo): readonly TypeInfo[] {
  return standardType(type.name) === 'union' && type.nested ? type.nested : [type];
}

const PARAMETER_COUNTS: Partial<Record<StandardType, number>> = {
  list: 1,
  sequence: 1,
  mutableSequence: 1,
  set: 1,
  frozenset: 1,
  dict: 2,
  mapping: 2,
  mutableMapping: 2,
};

function checkParameters(type: Required<Pick<TypeInfo, 'name' | 'nested'>>): TypeInfo {
  const problem = findParameterProblem(type);
  if (problem) throw new DataError(problem);
  return type;
}

function findParameterProblem(type: Required<Pick<TypeInfo, 'name' | 'nested'>>): string | undefined {
  const { name, nested } = type;
  const standard = standardType(name);
  if (standard === undefined) return undefined;
  if (standard === 'union') return nested.length === 0 ? 'Union cannot be empty.' : undefined;
  const has = (count: number): string => `'${formatType(type)}' has ${count}.`;
  if (standard === 'tuple') {
    const malformed = standardType(nested.at(-1)?.name ?? '') === 'ellipsis' && nested.length !== 2;
    return malformed ? `Homogenous tuple requires exactly 1 parameter, ${has(nested.length - 1)}` : undefined;
  }
  const expected = PARAMETER_COUNTS[standard] ?? 0;
  if (nested.length === expected) return undefined;
  if (expected === 0) return `'${name}' does not accept parameters, ${has(nested.length)}`;
  return `'${name}[]' requires exactly ${expected} parameter${plural(expected)}, ${has(nested.length)}`;
}
