import { PyBytes } from '../bytes';
import { codePoint, sliceText } from '../code-points';
import { isNumeric } from '../compare';
import { typeError, valueError } from '../errors';
import { expectFloat, expectInteger, isInteger } from '../expect';
import { checkDigitCount, MAX_INTEGER_DIGITS, tooManyDigits } from '../limits';
import { repr } from '../repr';
import { strip } from '../strings/trim';
import { messageTypeName } from '../types';
import { PyObject, type Value } from '../value';
import { integerRatio, roundFloat, truncate } from './floats';
import { bitLength, divideAndRound } from './integers';

/** Python accepts the decimal digits of every script. Unicode keeps them in runs of ten, from zero. */
function numberText(text: string): string {
  const digit = (character: string): string => {
    let first = codePoint(character);
    while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
    return String((codePoint(character) - first) % 10);
  };
  return strip(text)
    .replace(/[^\P{Nd}0-9]/gu, digit)
    .toLowerCase();
}

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
const PREFIXES: Record<string, number> = { '0b': 2, '0o': 8, '0x': 16 };

/** Python's `int(text, base)`, or `undefined` when that is invalid. Base 0 reads the text as a literal. */
export function readInt(text: string, base = 10): bigint | undefined {
  if (base === 10 && /^-?\d{1,100}$/.test(text)) return BigInt(text);
  const signed = numberText(text);
  const unsigned = signed.replace(/^[-+]/, '');
  const prefixed = PREFIXES[unsigned.slice(0, 2)];
  const radix = base || (prefixed ?? 10);
  const body = prefixed === radix ? unsigned.slice(2).replace(/^_/, '') : unsigned;
  if (!body || /[^\da-z_]|^_|__|_$/.test(body) || (base === 0 && /^0[0_]*[1-9]/.test(unsigned))) return undefined;
  const digits = body.replaceAll('_', '');
  if (new RegExp(`[^${DIGITS.slice(0, radix)}]`).test(digits)) return undefined;
  if (digits.length > MAX_INTEGER_DIGITS && !Number.isInteger(Math.log2(radix))) throw tooManyDigits(digits.length);
  checkDigitCount(digits.length, radix);
  const size = digitsValue(digits, radix);
  return signed.startsWith('-') ? -size : size;
}

function digitsValue(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const half = digits.length >> 1;
  const scale = BigInt(radix) ** BigInt(half);
  return digitsValue(digits.slice(0, -half), radix) * scale + digitsValue(digits.slice(-half), radix);
}

const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/;

/** Python's `float(text)`, or `undefined` when that is invalid. */
export function readFloat(text: string): number | undefined {
  if (FLOAT.test(text)) return Number(text);
  const plain = numberText(text).replace(/(?<=\d)_(?=\d)/g, '');
  if (/^[-+]?inf(?:inity)?$/.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  if (/^[-+]?nan$/.test(plain)) return Number.NaN;
  return FLOAT.test(plain) ? Number(plain) : undefined;
}

function textOf(value: Value): string | undefined {
  return typeof value === 'string' ? value : value instanceof PyBytes ? value.toLatin1() : undefined;
}

/** Python's `int(value, base)`. */
export function toInt(value: Value, base?: number): bigint {
  const text = textOf(value);
  if (base !== undefined && base !== 0 && (base < 2 || base > 36)) {
    throw valueError('int() base must be >= 2 and <= 36, or 0');
  }
  if (text !== undefined) {
    const integer = readInt(text, base);
    if (integer !== undefined) return integer;
    throw valueError(`invalid literal for int() with base ${base ?? 10}: ${sliceText(repr(value), 0, 200)}`);
  }
  if (base !== undefined) throw typeError("int() can't convert non-string with explicit base");
  if (isInteger(value)) return BigInt(value);
  if (typeof value === 'number') return truncate(value);
  if (value instanceof PyObject && value.toInt) return value.toInt();
  throw typeError(
    `int() argument must be a string, a bytes-like object or a real number, not '${messageTypeName(value)}'`,
  );
}

/** Python's `float(value)`. */
export function toFloat(value: Value): number {
  if (isNumeric(value) || (value instanceof PyObject && value.toFloat)) return expectFloat(value);
  const text = textOf(value);
  if (text === undefined) {
    throw typeError(`float() argument must be a string or a real number, not '${messageTypeName(value)}'`);
  }
  const float = readFloat(text);
  if (float === undefined) throw valueError(`could not convert string to float: ${repr(value)}`);
  return float;
}

/** Python's `round(value, digits)`. */
export function round(value: Value, digits: Value = null): Value {
  const places = digits === null ? undefined : expectInteger(digits);
  if (typeof value === 'number') {
    if (places !== undefined) return roundFloat(value, Number(places));
    return Number.isFinite(value) ? divideAndRound(...integerRatio(value)) : truncate(value);
  }
  if (isInteger(value)) {
    if (places === undefined || places >= 0n) return BigInt(value);
    if (-places > bitLength(BigInt(value))) return 0n;
    return divideAndRound(BigInt(value), 10n ** -places) * 10n ** -places;
  }
  if (value instanceof PyObject && value.round) return value.round(places);
  throw typeError(`type ${messageTypeName(value)} doesn't define __round__ method`);
}
