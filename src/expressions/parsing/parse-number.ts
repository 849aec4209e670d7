import { MAX_INTEGER_DIGITS, tooManyDigits } from '../../values/limits';
import { toInt } from '../../values/numbers/numbers';
import type { Cursor } from './cursor';
import type { Expression } from './tree';

export function parseNumber(cursor: Cursor): Expression {
  const { text } = cursor.advance();
  const short = shortInteger(text);
  if (short !== undefined) return { kind: 'constant', value: BigInt(short) };
  const digits = text.replaceAll('_', '');
  if (/^0[xob]/i.test(digits)) return { kind: 'constant', value: toInt(digits, 0) };
  if (/j$/i.test(digits)) return { kind: 'imaginary', value: Number(digits.slice(0, -1)) };
  if (/[.e]/i.test(digits)) return { kind: 'constant', value: Number(digits) };
  if (digits.length <= MAX_INTEGER_DIGITS) return { kind: 'constant', value: BigInt(digits) };
  const advice = 'Consider hexadecimal for huge integer literals to avoid decimal conversion limits.';
  throw cursor.error(`${tooManyDigits(digits.length).message} - ${advice}`);
}

/** The usual case, read without regular expressions: loops put a new number into the text on every round. */
function shortInteger(text: string): number | undefined {
  if (text.length > 9) return undefined;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}
