import { sliceText } from '../code-points';
import { typeError, valueError } from '../errors';
import { isInteger } from '../expect';
import { str } from '../repr';
import { messageTypeName, typeName } from '../types';
import { PyObject, type Value } from '../value';
import { formatFloat, formatInteger } from './number';
import { type FormatSpec, pad, parseSpec, unknownCode } from './spec';

/** Python's `format(value, spec)`. */
export function format(value: Value, spec = ''): string {
  if (value instanceof PyObject && value.format) return value.format(spec);
  if (spec === '') return str(value);
  if (typeof value === 'string') return formatText(value, parseSpec(spec, 'str'));
  if (typeof value === 'number') return formatFloat(value, parseSpec(spec, 'float'));
  if (isInteger(value)) return formatInteger(BigInt(value), parseSpec(spec, typeName(value)), typeName(value));
  throw typeError(`unsupported format string passed to ${messageTypeName(value)}.__format__`);
}

function formatText(text: string, spec: FormatSpec): string {
  if (spec.type && spec.type !== 's') throw unknownCode(spec.type, 'str');
  const refused =
    (spec.sign && (spec.sign === ' ' ? 'Space' : 'Sign')) ||
    (spec.noNegativeZero && 'Negative zero coercion (z)') ||
    (spec.alternate && 'Alternate form (#)') ||
    (spec.align === '=' && "'=' alignment");
  if (refused) throw valueError(`${refused} not allowed in string format specifier`);
  return pad('', sliceText(text, 0, spec.precision), spec, '<');
}
