import { checkDigitCount, checkTextLength } from '../../limits';
import { type DecimalNumber, finite, infinite } from './number';

const FINITE = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const SPECIAL = /^([-+]?)(?:inf(?:inity)?|(s?nan)(\d*))$/i;

/** Reads ASCII text without spaces or underscores. */
export function readDecimal(text: string): DecimalNumber | undefined {
  checkDigitCount(text.length);
  const [, sign, whole, fraction = '', exponent = '0'] = FINITE.exec(text) ?? [];
  if (whole !== undefined) {
    const scale = Number(exponent) - fraction.length;
    return Number.isSafeInteger(scale) ? finite(sign === '-', BigInt(whole + fraction), scale || 0) : undefined;
  }
  const [special, specialSign, nan, payload = ''] = SPECIAL.exec(text) ?? [];
  if (special === undefined) return undefined;
  const infinity = infinite(specialSign === '-');
  return nan ? { ...infinity, kind: nan.length > 3 ? 'signaling' : 'nan', coefficient: BigInt(payload) } : infinity;
}

/** As Python's `str`, or its `to_eng_string`. */
export function writeDecimal(number: DecimalNumber, engineering = false): string {
  const sign = number.negative ? '-' : '';
  if (number.kind !== 'finite') return sign + specialName(number);
  const digits = number.coefficient.toString();
  const leading = number.exponent + digits.length;
  let point = number.exponent <= 0 && leading > -6 ? leading : undefined;
  if (engineering) point ??= digits === '0' ? modulo3(leading + 1) - 1 : modulo3(leading - 1) + 1;
  point ??= 1;
  return sign + placePoint(digits, point) + (leading === point ? '' : `E${signedExponent(leading - point)}`);
}

function modulo3(value: number): number {
  return ((value % 3) + 3) % 3;
}

export function specialName({ kind, coefficient }: DecimalNumber): string {
  return kind === 'infinite' ? 'Infinity' : `${kind === 'nan' ? '' : 's'}NaN${coefficient || ''}`;
}

/** Puts the point after `point` digits, adding zeros on either side as needed. */
export function placePoint(digits: string, point: number): string {
  checkTextLength(Math.abs(point));
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return point >= digits.length ? digits.padEnd(point, '0') : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

export function signedExponent(exponent: number): string {
  return exponent < 0 ? String(exponent) : `+${exponent}`;
}
