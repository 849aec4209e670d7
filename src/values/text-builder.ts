import { checkTextLength } from './limits';

const PIECES_IN_CHUNK = 4096;
const SLICE_LENGTH = 1 << 20;

/** Makes a text of any number of pieces, within the limit. With `+=` each piece would take 32 bytes more. */
export class TextBuilder {
  length = 0;
  #chunks = '';
  readonly #pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    checkTextLength(this.length);
    if (this.#pieces.push(piece) === PIECES_IN_CHUNK) this.#chunks += this.#pieces.splice(0).join('');
  }

  text(): string {
    return this.#chunks + this.#pieces.join('');
  }
}

/** As `map` and then `join`, but it stops as soon as the text is too long. */
export function joinShown<Item>(
  items: Iterable<Item>,
  separator: string,
  show: (item: Item, index: number) => string,
): string {
  const builder = new TextBuilder();
  let index = 0;
  for (const item of items) {
    if (index > 0) builder.add(separator);
    builder.add(show(item, index++));
  }
  return builder.text();
}

/**
 * Applies a change that treats each character by itself. A long text goes through it in slices, because `replace` and
 * `Array.from` keep a record of every character, which for the longest texts would fill the memory.
 */
export function changeCharacters(text: string, change: (slice: string) => string): string {
  if (text.length <= SLICE_LENGTH) return change(text);
  return joinShown(slicesOf(text), '', (slice) => change(slice));
}

/** No slice ends between the halves of a surrogate pair. */
function* slicesOf(text: string): Iterable<string> {
  for (let start = 0; start < text.length; ) {
    const end = start + SLICE_LENGTH + Number((text.codePointAt(start + SLICE_LENGTH - 1) ?? 0) > 0xffff);
    yield text.slice(start, end);
    start = end;
  }
}
