import { checkItemCount, checkNestedItemCount, MAX_NESTED_ITEMS } from '../limits';
import { type Contents, PyObject, type Value } from '../value';

/** How many levels of collections are counted. */
const DEPTH = 4;
/** A collection takes about as much memory for itself as for this many items. */
const OVERHEAD = 8;
/** A smaller collection is counted each time that it is met, which costs less than remembering it. */
const MIN_REMEMBERED = 32;

/**
 * Makes a list from a source of unknown length, within the limits. What the items hold counts too: each row of
 * `[[0] * 10**6 for _ in range(10**6)]` is allowed, and so is their number, but no machine has room for them all.
 */
export class ListBuilder<Item extends Value = Value> {
  readonly items: Item[] = [];
  #nextCount = 2;

  add(item: Item): void {
    const length = this.items.push(item);
    checkItemCount(length);
    if (length < this.#nextCount || typeof item !== 'object') return;
    this.#nextCount = length * 1.25;
    // Counting takes as long as there are items, so it waits until a guess from the newest one says that it matters.
    if (length * (1 + guessSize(item, DEPTH - 1)) > MAX_NESTED_ITEMS) checkContents(this.items);
  }
}

function contentsOf(value: Value): Contents | undefined {
  return Array.isArray(value) ? value : value instanceof PyObject ? value.contents?.() : undefined;
}

/** Takes the first item of each level for all of them. */
function guessSize(value: Value, depth: number): number {
  const contents = depth > 0 ? contentsOf(value) : undefined;
  if (!contents) return 0;
  const [first = null] = contents;
  return OVERHEAD + contents.length * (1 + guessSize(first, depth - 1));
}

function checkContents(list: Value[]): void {
  const seen = new Set<Value>();
  let total = 0;
  const count = (value: Value, depth: number): void => {
    const contents = contentsOf(value);
    if (!contents) return;
    if (contents.length >= MIN_REMEMBERED) {
      if (seen.has(value)) return;
      seen.add(value);
    }
    total += OVERHEAD + contents.length;
    checkNestedItemCount(total);
    if (depth > 1) for (const item of contents) if (typeof item === 'object') count(item, depth - 1);
  };
  count(list, DEPTH);
}
