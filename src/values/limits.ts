import { PyError, valueError } from './errors';

/** Python would go on until the machine's memory ends, which here would end the page. */
const MAX_INTEGER_BITS = 10_000_000;
const MAX_TEXT_LENGTH = 200_000_000;
export const MAX_ITEMS = 10_000_000;
/** Of a list together with the collections in it. */
export const MAX_NESTED_ITEMS = 20_000_000;
const MAX_PATTERN_LENGTH = 100_000;

/** Python's own limit for converting between `int` and decimal text. */
export const MAX_INTEGER_DIGITS = 4300;
/** How deep containers may nest when they are shown, compared or copied. */
const MAX_NESTING = 1000;

function tooLarge(what: string, limit: number, unit: string): PyError {
  return new PyError('MemoryError', `The ${what} would exceed the limit of ${limit.toLocaleString('en')} ${unit}.`);
}

export function checkIntegerBits(bits: number): void {
  if (bits > MAX_INTEGER_BITS) throw tooLarge('integer', MAX_INTEGER_BITS, 'bits');
}

export function checkDigitCount(digits: number, radix = 10): void {
  checkIntegerBits(digits * Math.log2(radix));
}

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw tooLarge('string', MAX_TEXT_LENGTH, 'characters');
}

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw tooLarge('collection', MAX_ITEMS, 'items');
}

export function checkNestedItemCount(count: number): void {
  if (count > MAX_NESTED_ITEMS) throw tooLarge('collection and those in it', MAX_NESTED_ITEMS, 'items');
}

export function checkPatternLength(length: number): void {
  if (length > MAX_PATTERN_LENGTH) throw tooLarge('regular expression', MAX_PATTERN_LENGTH, 'characters');
}

export function checkNesting(depth: number, activity: string): void {
  if (depth > MAX_NESTING) throw new PyError('RecursionError', `maximum recursion depth exceeded ${activity}`);
}

export function tooManyDigits(count?: number): PyError {
  const found = count === undefined ? '' : `: value has ${count} digits`;
  return valueError(
    `Exceeds the limit (${MAX_INTEGER_DIGITS} digits) for integer string conversion${found}; ` +
      'use sys.set_int_max_str_digits() to increase the limit',
  );
}
