import { compareText, normalizeName } from '../../text/normalize';
import { type Entry, entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { typeError } from '../../values/errors';
import { str } from '../../values/repr';
import { robotTypeName } from '../../values/robot-view';
import type { Value } from '../../values/value';

/** Its keys are compared as names are, and come in alphabetical order. Each keeps its first spelling. */
export class NormalizedDict extends PyDict {
  override readonly typeName = 'NormalizedDict';
  readonly #spellings = new Map<string, string>();

  constructor(entries: Iterable<Entry> = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  #spelling(key: Value): Value {
    return typeof key === 'string' ? (this.#spellings.get(normalizeName(key)) ?? key) : key;
  }

  override get(key: Value): Value | undefined {
    return super.get(this.#spelling(key));
  }

  override has(key: Value): boolean {
    return super.has(this.#spelling(key));
  }

  override set(key: Value, value: Value): void {
    const spelling = this.#spelling(key);
    if (typeof spelling === 'string') this.#spellings.set(normalizeName(spelling), spelling);
    super.set(spelling, value);
  }

  override getItem(key: Value): Value {
    return super.getItem(expectText(key));
  }

  override setItem(key: Value, value: Value): void {
    super.setItem(expectText(key), value);
  }

  override delete(key: Value): boolean {
    const spelling = this.#spelling(key);
    if (typeof key === 'string') this.#spellings.delete(normalizeName(key));
    return super.delete(spelling);
  }

  override clear(): void {
    this.#spellings.clear();
    super.clear();
  }

  override entries(): IterableIterator<Entry> {
    const keyed = Array.from(super.entries(), (entry) => ({ order: normalizeName(str(entry[0])), entry }));
    keyed.sort((first, second) => compareText(first.order, second.order));
    return keyed.map(({ entry }) => entry).values();
  }

  override empty(): NormalizedDict {
    return new NormalizedDict();
  }

  override equals(other: Value): boolean {
    return isMapping(other) && super.equals(new NormalizedDict(entriesOf(other))) === true;
  }
}

function expectText(key: Value): string {
  if (typeof key === 'string') return key;
  throw typeError(`NormalizedDict only accepts strings as keys, got ${robotTypeName(key)}.`);
}
