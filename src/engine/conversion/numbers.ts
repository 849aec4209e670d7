import { PyDecimal, parseDecimal, toDecimal } from '../../values/numbers/decimal';
import { readFloat, readInt, toFloat, toInt } from '../../values/numbers/numbers';
import { type Converter, INVALID, Refusal, refusalBy, WRONG_TYPE } from './converter';

const LOSES_PRECISION = new Refusal('Conversion would lose precision.');
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };
const PLAIN_INTEGER = /^-?\d{1,15}$/;
const SCIENTIFIC = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/;
const MAX_EXPONENT = 100_000;

export const INTEGER: Converter = {
  name: 'integer',
  fits: (value) => typeof value === 'bigint' || typeof value === 'boolean',
  convert(value) {
    if (typeof value === 'number') return Number.isInteger(value) ? BigInt(value) : LOSES_PRECISION;
    if (typeof value !== 'string') return WRONG_TYPE;
    if (PLAIN_INTEGER.test(value)) return BigInt(value);
    const text = withoutGrouping(value).toLowerCase();
    const [, sign = '', prefix = '', digits = ''] = /^([+-]?)0([box])(?!0\2)([\da-z]+)$/.exec(text) ?? [];
    const radix = RADIXES[prefix];
    if (radix) return readInt(sign + digits, radix) ?? refusalBy(() => toInt(sign + digits, radix));
    const number = readInt(text) ?? readWholeNumber(text.trim());
    return number instanceof Refusal ? refusalBy(() => toInt(text), number.reason) : number;
  },
};

/** `42.0` and `1e100`, exactly. */
function readWholeNumber(text: string): bigint | Refusal {
  const [, sign, whole = '', fraction = '', exponent = '0'] = SCIENTIFIC.exec(text) ?? [];
  if (sign === undefined) return INVALID;
  const digits = BigInt(sign + whole + fraction);
  const shift = Number(exponent) - fraction.length;
  if (digits === 0n) return 0n;
  if (shift > MAX_EXPONENT) return new Refusal(`Exponent must be at most ${MAX_EXPONENT}.`);
  if (shift >= 0) return digits * 10n ** BigInt(shift);
  if (-shift > text.length) return LOSES_PRECISION;
  const divisor = 10n ** BigInt(-shift);
  return digits % divisor === 0n ? digits / divisor : LOSES_PRECISION;
}

export const FLOAT: Converter = {
  name: 'float',
  fits: (value) => typeof value === 'number',
  convert(value) {
    if (typeof value === 'string')
      return readFloat(withoutGrouping(value)) ?? refusalBy(() => toFloat(withoutGrouping(value)));
    return typeof value === 'bigint' || typeof value === 'boolean' ? Number(value) : WRONG_TYPE;
  },
};

export const DECIMAL: Converter = {
  name: 'decimal',
  fits: (value) => value instanceof PyDecimal,
  convert(value) {
    if (typeof value === 'string') return parseDecimal(withoutGrouping(value)) ?? INVALID;
    return typeof value === 'object' ? WRONG_TYPE : toDecimal(value);
  },
};

function withoutGrouping(text: string): string {
  return text.replace(/[ _]/g, '');
}
