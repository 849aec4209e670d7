const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
const DIGIT_BITS = 6;
/** Codes 0 and 1 come before a new character of this many bits, and code 2 ends the text. */
const CHARACTER_BITS = [8, 16];
const END = 2;

/**
 * How long lz-string would make the text, or `undefined` when it is damaged. The text can be as long as the square of
 * the link, and lz-string takes no limit, so this follows its codes with lengths in place of strings.
 */
export function unpackedLength(packed: string): number | undefined {
  const digits = packed
    .replaceAll(' ', '+')
    .split('')
    .map((digit) => Math.max(DIGITS.indexOf(digit), 0));
  let position = 0;
  const read = (count: number): number => {
    let number = 0;
    for (let bit = 0; bit < count; bit++, position++) {
      const digit = digits[Math.floor(position / DIGIT_BITS)] ?? 0;
      number |= ((digit >> (DIGIT_BITS - 1 - (position % DIGIT_BITS))) & 1) << bit;
    }
    return number;
  };

  const lengths = [0, 0, 0];
  let total = 0;
  let previous: number | undefined;
  while (position < digits.length * DIGIT_BITS) {
    let code = read(32 - Math.clz32(lengths.length));
    if (code === END) return total;
    const characterBits = CHARACTER_BITS[code];
    if (characterBits !== undefined) {
      read(characterBits);
      code = lengths.push(1) - 1;
    }
    // Each code but the first defines the next entry: the previous text and one more character.
    if (previous !== undefined) lengths.push(previous + 1);
    previous = lengths[code];
    if (previous === undefined) return undefined;
    total += previous;
  }
  return undefined;
}
