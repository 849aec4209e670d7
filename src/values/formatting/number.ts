import { overflowError, valueError } from '../errors';
import { expectFloat } from '../expect';
import { checkTextLength } from '../limits';
import { isNegative } from '../numbers/floats';
import { absolute } from '../numbers/integers';
import { repr } from '../repr';
import { TextBuilder } from '../text-builder';
import { floatDigits } from './float-digits';
import { type FormatSpec, pad, parseSpec, unknownCode } from './spec';

const RADIXES: Record<string, number> = { '': 10, d: 10, n: 10, b: 2, o: 8, x: 16, X: 16 };

/** `minimumDigits` is what a precision means to the `%` operator. */
export function formatInteger(value: bigint, spec: FormatSpec, typeName = 'int', minimumDigits = 0): string {
  const { type } = spec;
  if (type && 'eEfFgG%'.includes(type)) return formatFloat(expectFloat(value), spec);
  const radix = RADIXES[type];
  if (radix === undefined && type !== 'c') throw unknownCode(type, typeName);
  if (spec.precision !== undefined) throw valueError('Precision not allowed in integer format specifier');
  if (spec.noNegativeZero) throw valueError('Negative zero coercion (z) not allowed in integer format specifier');
  if (radix === undefined) {
    if (spec.sign) throw valueError("Sign not allowed with integer format specifier 'c'");
    if (spec.alternate) throw valueError("Alternate form (#) not allowed with integer format specifier 'c'");
    return pad('', characterOf(value), spec, '>');
  }
  const digits = (radix === 10 ? repr(absolute(value)) : absolute(value).toString(radix)).padStart(minimumDigits, '0');
  const prefix = signOf(value < 0n, spec) + (spec.alternate && radix !== 10 ? `0${type}` : '');
  return layOut(prefix, type === 'X' ? digits.toUpperCase() : digits, '', spec, radix === 10 ? 3 : 4);
}

export function characterOf(code: bigint): string {
  if (code < 0n || code > 0x10ffffn) throw overflowError('%c arg not in range(0x110000)');
  return String.fromCodePoint(Number(code));
}

export function formatFloat(value: number, spec: FormatSpec): string {
  const { type } = spec;
  if (!'eEfFgGn%'.includes(type)) throw unknownCode(type, 'float');
  const notation = type === '%' ? 'f' : type === 'n' ? 'g' : type.toLowerCase();
  const digits = floatDigits(Math.abs(type === '%' ? value * 100 : value), notation, spec.precision, spec.alternate);
  const negative = isNegative(value) && !(spec.noNegativeZero && Number(digits) === 0);
  const text = type === '%' ? `${digits}%` : /[EFG]/.test(type) ? digits.toUpperCase() : digits;
  const whole = /^\d*/.exec(text)?.[0] ?? '';
  let rest = text.slice(whole.length);
  if (spec.fractionGrouping) {
    rest = rest.replace(/^\.\d+/, (fraction) => fraction.replace(/\d{3}(?=\d)/g, `$&${spec.fractionGrouping}`));
  }
  return layOut(signOf(negative, spec), whole, rest, spec, 3);
}

export function formatComplex(real: number, imag: number, text: string): string {
  const spec = parseSpec(text, 'complex');
  if (!'eEfFgGn'.includes(spec.type)) throw unknownCode(spec.type, 'complex');
  if (spec.fill === '0') throw valueError('Zero padding is not allowed in complex format specifier');
  if (spec.align === '=') throw valueError("'=' alignment flag is not allowed in complex format specifier");
  const type = spec.type || (spec.precision === undefined ? '' : 'g');
  const part = (value: number, sign: string): string => {
    const digits = formatFloat(value, { ...spec, type, sign, width: 0 });
    return type ? digits : digits.replace(/\.0$/, '');
  };
  if (!spec.type && Object.is(real, 0)) return pad('', `${part(imag, spec.sign)}j`, spec, '>');
  const both = `${part(real, spec.sign)}${part(imag, '+')}j`;
  return pad('', spec.type ? both : `(${both})`, spec, '>');
}

function signOf(negative: boolean, { sign }: FormatSpec): string {
  return negative ? '-' : sign === '-' ? '' : sign;
}

function layOut(prefix: string, whole: string, rest: string, spec: FormatSpec, groupSize: number): string {
  if (!spec.grouping || !whole) return pad(prefix, whole + rest, spec, '>');
  checkTextLength(spec.width);
  // Zeros that fill the width are grouped too.
  const room = spec.fill === '0' && spec.align === '=' ? spec.width - prefix.length - rest.length : 0;
  const digits = whole.padStart(room - Math.floor((room - 1) / (groupSize + 1)), '0');
  return pad(prefix, groupDigits(digits, spec.grouping, groupSize) + rest, spec, '>');
}

/** Puts `separator` between groups of digits, counted from the right. */
export function groupDigits(digits: string, separator: string, size: number): string {
  const builder = new TextBuilder();
  const first = digits.length % size || size;
  builder.add(digits.slice(0, first));
  for (let start = first; start < digits.length; start += size)
    builder.add(separator + digits.slice(start, start + size));
  return builder.text();
}
