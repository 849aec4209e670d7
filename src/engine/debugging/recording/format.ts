/**
 * A recording is a list of changes to scopes and to values, in the order that they happened. Each takes `WIDTH`
 * numbers: its `Change`, its moment, its owner (a scope or an object), a key, and a `Tag` with a payload.
 */

export const WIDTH = 6;

export const Change = {
  /** A new scope. The key is the scope above it, or 0. */
  scope: 0,
  /** The scope is the current one. The key is 1 inside a test. */
  enter: 1,
  /** The key is the text of the variable's name. */
  variable: 2,
  builtInVariable: 3,
  removal: 4,
  /** The key is a container's length, and the payload its `Shape`. Any other object has its text here. */
  object: 5,
  /** The key is a position in a container. */
  item: 6,
  /** The key of a dictionary's entry, by position. */
  label: 7,
  /** The key is 1 when there was no time to look for changes inside the object, and 0 once there was again. */
  doubt: 8,
  /** Past the limit: all variables were recorded afresh at this moment. */
  snapshot: 9,
} as const;

export const Tag = {
  integer: 0,
  float: 1,
  /** The payload is the number of a text, as it is for the next two. */
  string: 2,
  /** Only the start of a string. */
  cutString: 3,
  /** A value as it is shown. */
  shown: 4,
  object: 5,
  shape: 6,
} as const;

export const Shape = { list: 0, tuple: 1, dictionary: 2 } as const;

/** A list has this many of its first and of its last items recorded, and a dictionary twice as many of its first. */
export const WINDOW = 100;

/** The positions that are recorded: from 0 up to `headEnd`, and from `tailStart` to the end. */
export function windowOf(shape: number, length: number): { headEnd: number; tailStart: number } {
  if (shape === Shape.dictionary) return { headEnd: Math.min(length, 2 * WINDOW), tailStart: length };
  const headEnd = Math.min(length, WINDOW);
  return { headEnd, tailStart: Math.max(headEnd, length - WINDOW) };
}

export const MAX_MEGABYTES = 64;

export interface RecordingBatch {
  readonly numbers: Float64Array<ArrayBuffer>;
  /** They are numbered on from those of the earlier batches. */
  readonly texts: readonly string[];
  /** Everything that happened before this moment has now been sent. */
  readonly until: number;
  /** Whether the limit was reached at `until`. */
  readonly isFull: boolean;
}

export function bytesOf({ numbers, texts }: RecordingBatch): number {
  return texts.reduce((sum, text) => sum + bytesOfText(text), numbers.byteLength);
}

export function bytesOfText(text: string): number {
  return 2 * text.length + 24;
}

const DEPTHS = 4096;

/** Grows with every event of the log: a row that starts adds to `rowCount`, and one that ends lessens `openCount`. */
export function momentOf(rowCount: number, openCount: number): number {
  return (rowCount + 1) * DEPTHS - 1 - openCount;
}
