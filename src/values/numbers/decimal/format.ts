import { PyError } from '../../errors';
import { groupDigits } from '../../formatting/number';
import { checkTextLength } from '../../limits';
import { type DecimalNumber, digitCount, isZero } from './number';
import { rescale, toSignificant } from './rounding';
import { placePoint, signedExponent, specialName } from './text';

const SPECIFICATION = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?([1-9]\d*)?([,_])?(?:\.(0|[1-9]\d*))?([eEfFgGn%])?$/su;

/** As Python's `format(decimal, specification)`. */
export function formatDecimal(original: DecimalNumber, specification: string): string {
  const [
    match,
    fill = ' ',
    align,
    signOption = '-',
    z,
    alternate,
    zero,
    width = '0',
    separator,
    precision,
    type = 'G',
  ] = SPECIFICATION.exec(specification) ?? [];
  if (match === undefined || (zero && align) || (separator && type === 'n')) {
    throw new PyError('ValueError', 'invalid format string');
  }
  checkTextLength(Math.max(Number(width), Number(precision ?? 0)));
  const number = rounded(original, type, precision === undefined ? undefined : Number(precision));
  const sign = number.negative && !(z && isZero(number)) ? '-' : signOption.replace('-', '');
  const percent = type === '%' ? '%' : '';
  let body = specialName(number) + percent;
  if (number.kind === 'finite') {
    const [digits, exponent] = writeParts(number, type, Number(precision ?? Number.NaN));
    const [whole = '', fraction] = digits.split('.');
    const tail = (fraction === undefined ? (alternate ? '.' : '') : `.${fraction}`) + exponent + percent;
    body = grouped(whole, separator, zero ? Number(width) - sign.length - tail.length : 0) + tail;
  }
  const room = Math.max(0, Number(width) - sign.length - body.length);
  if (align === '=') return sign + fill.repeat(room) + body;
  const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room;
  return fill.repeat(before) + sign + body + fill.repeat(room - before);
}

function rounded(original: DecimalNumber, type: string, precision: number | undefined): DecimalNumber {
  if (original.kind !== 'finite') return original;
  const number = type === '%' ? { ...original, exponent: original.exponent + 2 } : original;
  if ('fF%'.includes(type)) {
    if (precision !== undefined) return rescale(number, -precision);
    return isZero(number) && number.exponent > 0 ? rescale(number, 0) : number;
  }
  if (precision === undefined || isZero(number)) return number;
  if ('eE'.includes(type)) return toSignificant(number, precision + 1);
  return digitCount(number.coefficient) > (precision || 1) ? toSignificant(number, precision || 1) : number;
}

function writeParts(number: DecimalNumber, type: string, precision: number): [digits: string, exponent: string] {
  const digits = number.coefficient.toString();
  const leading = number.exponent + digits.length;
  const isScientific = 'eE'.includes(type);
  if (!isScientific && ('fF%'.includes(type) || (number.exponent <= 0 && leading > -6))) {
    return [placePoint(digits, leading), ''];
  }
  const point = isScientific && isZero(number) && precision > 0 ? 1 - precision : 1;
  return [placePoint(digits, point), ('EG'.includes(type) ? 'E' : 'e') + signedExponent(leading - point)];
}

/** Pads with zeros to `width`, where the separators count too. */
function grouped(whole: string, separator: string | undefined, width: number): string {
  if (!separator) return whole.padStart(width, '0');
  const digits = whole.padStart(width - Math.floor((width - 1) / 4), '0');
  return groupDigits(digits, separator, 3);
}
