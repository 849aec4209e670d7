const SURROGATE = /[\ud800-\udfff]/;

/** Without surrogates, Python's indices and JavaScript's are the same. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** How many code units the character at `offset` takes. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

/** Python's `len(text)`. */
export function textLength(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++;
  return count;
}

/** JavaScript's offset for Python's non-negative `index`. */
export function toOffset(text: string, index: number): number {
  if (!hasSurrogates(text)) return Math.min(index, text.length);
  let offset = 0;
  for (let count = 0; count < index && offset < text.length; count++) offset += widthAt(text, offset);
  return offset;
}

/** Python's index for JavaScript's `offset`. A negative one, for "not found", stays. */
export function toIndexInText(text: string, offset: number): number {
  return offset <= 0 ? offset : textLength(text.slice(0, offset));
}

/** Python's `text[start:end]`. */
export function sliceText(text: string, start?: number, end?: number): string {
  if (!hasSurrogates(text)) return text.slice(start, end);
  const offsetOf = (index: number): number => toOffset(text, index < 0 ? Math.max(0, index + textLength(text)) : index);
  return text.slice(offsetOf(start ?? 0), end === undefined ? end : offsetOf(end));
}

export function codePoint(character: string): number {
  return character.codePointAt(0) ?? 0;
}

export function isIdentifier(text: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text);
}

/** `\xe4`, `\u20ac` or `\U0001f600`. */
export function escapeCodePoint(code: number): string {
  const [prefix, width] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return `\\${prefix}${code.toString(16).padStart(width, '0')}`;
}

/** A text with one character for each code unit. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += 8192) {
    // Spreading would go through an iterator, which is several times slower.
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + 8192));
  }
  return text;
}

/** The inside of a character class for what `str.isspace` accepts. */
export const WHITESPACE = '\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';

/** The characters that `bytes.isspace` accepts. */
export const ASCII_WHITESPACE = ' \t\n\v\f\r';
