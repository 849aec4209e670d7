import { eastAsianWidth } from 'get-east-asian-width';

const NARROWEST = 5;

/** Robot Framework's table is older than Unicode 9, which made emoji wide. Enclosed ideographs always were. */
const NARROW_EMOJI = /(?![\u{1f200}-\u{1f2ff}])\p{Emoji_Presentation}/u;

function characterWidth(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  if (code <= 0x36f) return 0;
  return NARROW_EMOJI.test(character) ? 1 : eastAsianWidth(code);
}

/** Exactly `columns` wide on a terminal: padded with spaces, or cut and ended with `...`. */
export function fitToWidth(text: string, columns: number): string {
  const width = Math.max(columns, NARROWEST);
  let used = 0;
  let kept = { length: 0, used: 0 };
  let length = 0;
  for (const character of text) {
    used += characterWidth(character);
    length += character.length;
    if (used <= width - 3) kept = { length, used };
    else if (used > width) return `${text.slice(0, kept.length)}...${' '.repeat(width - 3 - kept.used)}`;
  }
  return text + ' '.repeat(width - used);
}
