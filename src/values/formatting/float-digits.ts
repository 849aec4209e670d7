import { checkTextLength } from '../limits';
import { scaleToInteger } from '../numbers/floats';
import { floatRepr } from '../repr';

/** No float has more decimals than this: the rest are zeros. */
const MAX_DECIMALS = 1100;

/** A non-negative float in one of the notations `e`, `f`, `g`, or in `format`'s default one (an empty `type`). */
export function floatDigits(size: number, type: string, precision: number | undefined, alternate: boolean): string {
  if (!Number.isFinite(size)) return floatRepr(size);
  checkTextLength(precision ?? 0);
  const text = notation(size, type, precision, alternate);
  return alternate && !text.includes('.') ? text.replace(/e|$/, '.$&') : text;
}

function notation(size: number, type: string, precision: number | undefined, keepZeros: boolean): string {
  if (type === '' && precision === undefined) return floatRepr(size);
  const places = precision ?? 6;
  if (type === 'f') return fixed(size, places);
  if (type === 'e') return scientific(size, places).join('');
  const significant = Math.max(places, 1);
  const [mantissa, suffix] = scientific(size, significant - 1);
  const exponent = Number(suffix.slice(1));
  const trim = keepZeros ? String : withoutTrailingZeros;
  if (exponent < -4 || exponent >= significant - (type === '' ? 1 : 0)) return trim(mantissa) + suffix;
  const text = trim(fixed(size, significant - 1 - exponent));
  return type === '' && !text.includes('.') ? `${text}.0` : text;
}

function withoutTrailingZeros(text: string): string {
  if (!text.includes('.')) return text;
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

function scaledDigits(size: number, places: number): string {
  return scaleToInteger(size, Math.min(places, MAX_DECIMALS)) + '0'.repeat(Math.max(0, places - MAX_DECIMALS));
}

function fixed(size: number, places: number): string {
  const digits = scaledDigits(size, places).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function scientific(size: number, places: number): [mantissa: string, suffix: string] {
  let exponent = Number(size.toExponential(30).split('e')[1]);
  let digits = scaledDigits(size, places - exponent).padEnd(places + 1, '0');
  if (digits.length > places + 1) {
    digits = digits.slice(0, places + 1);
    if (size !== 0) exponent++;
  }
  const suffix = `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return [places === 0 ? digits : `${digits[0]}.${digits.slice(1)}`, suffix];
}
