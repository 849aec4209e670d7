import { WHITESPACE } from '../code-points';

const SPACE = new RegExp(`[${WHITESPACE}]`);

function isStripped(character: string, characters: string | undefined): boolean {
  return characters === undefined ? SPACE.test(character) : characters.includes(character);
}

export function stripStart(text: string, characters?: string): string {
  let start = 0;
  for (const character of text) {
    if (!isStripped(character, characters)) break;
    start += character.length;
  }
  return text.slice(start);
}

export function stripEnd(text: string, characters?: string): string {
  let end = text.length;
  while (end > 0) {
    const width = (text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1;
    if (!isStripped(text.slice(end - width, end), characters)) break;
    end -= width;
  }
  return text.slice(0, end);
}

/** Python's `str.strip`, whose whitespace is not quite JavaScript's. */
export function strip(text: string, characters?: string): string {
  return stripEnd(stripStart(text, characters), characters);
}
