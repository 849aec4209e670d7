/**
 * A list or a dictionary must be the real thing on both sides, so each side has its own, and every message carries the
 * content of those that have changed. A pair lasts only while Python holds on to its twin.
 */
import { Counter } from '../../../expressions/modules/counter';
import { PyBytes } from '../../../values/bytes';
import { DotDict, PyDict } from '../../../values/containers/dict';
import { OrderedDict } from '../../../values/containers/ordered-dict';
import { PySet } from '../../../values/containers/set';
import { typeName } from '../../../values/types';
import { PyObject, type Value } from '../../../values/value';

export type Container = Value[] | PyDict | PySet | PyBytes;

const EMPTY: ReadonlyMap<string, () => Container> = new Map<string, () => Container>([
  ['list', () => []],
  ['dict', () => new PyDict()],
  ['DotDict', () => new DotDict()],
  ['OrderedDict', () => new OrderedDict()],
  ['Counter', () => new Counter()],
  ['set', () => new PySet()],
  ['bytearray', () => new PyBytes(new Uint8Array(), 'bytearray')],
]);

export function isContainer(value: Value): value is Container {
  return Array.isArray(value) || (value instanceof PyObject && !value.foreign && EMPTY.has(value.typeName));
}

export interface Twin {
  readonly id: number;
  readonly kind: string;
  readonly container: Container;
  /** As Python knows it. */
  content: readonly Value[];
  /** How many items of `content` Python has, while the rest are unsent. */
  kept: number;
}

export class Twins {
  readonly #byId = new Map<number, Twin>();
  readonly #byContainer = new Map<Container, Twin>();
  /** Python's numbers are even. */
  #nextId = 1;
  #unsent: Twin[] = [];

  share(container: Container): Twin {
    const known = this.#byContainer.get(container);
    if (known) return known;
    const twin = this.#add(this.#nextId, container);
    this.#nextId += 2;
    twin.content = contentOf(container).slice();
    this.#unsent.push(twin);
    return twin;
  }

  /** A new one is empty until `fill`. */
  find(id: number, kind: string): Twin {
    return this.#byId.get(id) ?? this.#add(id, EMPTY.get(kind)?.() ?? []);
  }

  noteChanges(): void {
    for (const twin of this.#byId.values()) {
      const { container, content: known } = twin;
      if (holds(container, known)) continue;
      twin.kept = Array.isArray(container) && startsWith(container, known) ? known.length : 0;
      twin.content = contentOf(container).slice();
      this.#unsent.push(twin);
    }
  }

  /** Encoding these may share more. */
  takeUnsent(): Twin[] {
    const unsent = this.#unsent;
    this.#unsent = [];
    return unsent;
  }

  fill(twin: Twin, kept: number, rest: readonly Value[]): void {
    const content = kept === 0 ? rest : twin.content.concat(rest);
    replaceContent(twin.container, content);
    twin.content = twin.container instanceof PySet ? contentOf(twin.container) : content;
  }

  release(id: number): void {
    const twin = this.#byId.get(id);
    this.#byId.delete(id);
    if (twin) this.#byContainer.delete(twin.container);
  }

  #add(id: number, container: Container): Twin {
    const twin = { id, kind: typeName(container), container, content: [], kept: 0 };
    this.#byId.set(id, twin);
    this.#byContainer.set(container, twin);
    return twin;
  }
}

function contentOf(container: Container): readonly Value[] {
  if (Array.isArray(container)) return container;
  if (container instanceof PyBytes) return [container.toLatin1()];
  if (container instanceof PySet) return container.iterate();
  const content: Value[] = [];
  for (const [key, value] of container.entries()) content.push(key, value);
  return content;
}

/** Every message asks this of every twin, so lists and dictionaries are not copied for it. */
function holds(container: Container, known: readonly Value[]): boolean {
  if (!(container instanceof PyDict)) {
    const content = contentOf(container);
    return content.length === known.length && startsWith(content, known);
  }
  let index = 0;
  for (const entry of container.entries()) {
    if (!Object.is(entry[0], known[index++]) || !Object.is(entry[1], known[index++])) return false;
  }
  return index === known.length;
}

function startsWith(items: readonly Value[], start: readonly Value[]): boolean {
  for (let index = 0; index < start.length; index++) if (!Object.is(items[index], start[index])) return false;
  return true;
}

function replaceContent(container: Container, content: readonly Value[]): void {
  if (Array.isArray(container)) {
    container.length = 0;
    for (const item of content) container.push(item);
  } else if (container instanceof PyBytes) {
    container.data = PyBytes.fromLatin1(String(content[0] ?? '')).data;
  } else if (container instanceof PySet) {
    container.clear();
    for (const item of content) container.add(item);
  } else {
    container.clear();
    for (let index = 0; index < content.length; index += 2) {
      container.set(content[index] ?? null, content[index + 1] ?? null);
    }
  }
}
