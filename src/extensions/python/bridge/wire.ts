/** The messages between the engine and Python, which cross as JSON. `packages/robopad/wire.py` is the other end. */
import { PyObject, type Value } from '../../../values/value';

/** A JSON number is an `int`. Whatever JSON lacks is a tag and its parts. */
export type Wire = null | boolean | number | string | Tagged;
export type Tagged = readonly [tag: string, parts: readonly unknown[]];

/** A shared container's content: a dictionary's is its keys and values in turn. A list that only grew keeps its items. */
export type Update = readonly [id: number, kind: string, kept: number, rest: readonly Wire[]];

export type Message = readonly [
  /** The operation that is called, or how a call ended: `return` or `raise`. */
  subject: string,
  values: readonly Wire[],
  updates: readonly Update[],
  /** The shared containers that Python has let go of. */
  released: readonly number[],
];

/** Crosses as plain JSON in place of Python's values: objects, arrays, numbers. `Live` marks a value inside it. */
export class Data extends PyObject {
  readonly typeName = 'Data';

  constructor(readonly content: unknown) {
    super();
  }
}

export class Live {
  constructor(readonly value: Value) {}
}

/** The content of a `Data` from Python, in which `Live` values have been unwrapped. Both ends agree on its shape. */
export function contentOf<Content>(value: Value | undefined): Content {
  if (!(value instanceof Data)) throw new TypeError('Python sent a value where data was expected.');
  return value.content as Content;
}

/** A `Live` value is sent as an object with only this key. */
const LIVE = '\0';

export function packData(content: unknown, encode: (value: Value) => Wire): unknown {
  if (content instanceof Live) return { [LIVE]: encode(content.value) };
  return mapChildren(content, (child) => packData(child, encode));
}

export function unpackData(content: unknown, decode: (wire: Wire) => Value): unknown {
  if (typeof content === 'object' && content !== null && LIVE in content) return decode(content[LIVE] as Wire);
  return mapChildren(content, (child) => unpackData(child, decode));
}

function mapChildren(content: unknown, change: (child: unknown) => unknown): unknown {
  if (typeof content !== 'object' || content === null) return content;
  if (Array.isArray(content)) return content.map(change);
  return Object.fromEntries(Object.entries(content).map(([key, child]) => [key, change(child)]));
}
