import { PyBytes } from '../bytes';
import { codePoint, sliceText, textLength, toIndexInText } from '../code-points';
import { PyTuple } from '../containers/tuple';
import { typeError, valueError } from '../errors';
import { expectFloat, isInteger } from '../expect';
import { getItem } from '../items';
import { checkTextLength } from '../limits';
import { toInt } from '../numbers/numbers';
import { ascii, CONVERSIONS } from '../repr';
import { messageTypeName } from '../types';
import { PyObject, type Value } from '../value';
import { characterOf, formatFloat, formatInteger } from './number';
import { type FormatSpec, pad, parseSpec } from './spec';

const FIELD = /%(?:\(((?:[^()]|\([^()]*\))*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)/gsu;
const PLAIN = parseSpec('', 'str');

/** Python's `template % values`. */
export function formatPercent(template: string | PyBytes, values: Value): Value {
  if (typeof template === 'string') return fill(template, values, false);
  return PyBytes.fromLatin1(fill(template.toLatin1(), values, true), template.typeName);
}

function fill(template: string, values: Value, bytes: boolean): string {
  const isTuple = values instanceof PyTuple;
  const keyed = Array.isArray(values) || (values instanceof PyObject && !isTuple && values.getItem !== undefined);
  let remaining = (isTuple ? values.items : [values]).values();
  let length = template.length;
  const take = (): Value => {
    const step = remaining.next();
    if (step.done) throw typeError('not enough arguments for format string');
    return step.value;
  };
  const amount = (text: string): number => {
    const value = text === '*' ? take() : BigInt(text);
    if (!isInteger(value)) throw typeError('* wants int');
    checkTextLength(Number(value));
    return Number(value);
  };
  const field = (
    all: string,
    key: string | undefined,
    flags: string,
    widthText: string,
    digits: string | undefined,
    type: string,
    offset: number,
  ): string => {
    if (all === '%%') return '%';
    if (all.startsWith('%(')) {
      if (!keyed) throw typeError('format requires a mapping');
      if (key === undefined) throw valueError('incomplete format key');
      remaining = [getItem(values, bytes ? PyBytes.fromLatin1(key) : key)].values();
    }
    const width = amount(widthText);
    const precision = digits === undefined ? undefined : Math.max(0, amount(digits));
    if (!type) throw valueError('incomplete format');
    const text = convert(take(), specOf(flags, width, precision, type), bytes);
    if (text !== undefined) {
      length += text.length - all.length;
      checkTextLength(length);
      return text;
    }
    const [code, index] = [codePoint(type), toIndexInText(template, offset + all.length) - 1];
    const shown = code >= 31 && code < 127 ? type : '?';
    throw valueError(`unsupported format character '${shown}' (0x${code.toString(16)}) at index ${index}`);
  };
  const result = template.replace(FIELD, field);
  if (!keyed && !remaining.next().done) {
    throw typeError(`not all arguments converted during ${bytes ? 'bytes' : 'string'} formatting`);
  }
  return result;
}

function specOf(flags: string, width: number, precision: number | undefined, type: string): FormatSpec {
  const left = flags.includes('-') || width < 0;
  const zeros = flags.includes('0') && !left && !'srabc'.includes(type);
  return {
    ...PLAIN,
    fill: zeros ? '0' : ' ',
    align: left ? '<' : zeros ? '=' : '>',
    sign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
    alternate: flags.includes('#'),
    width: Math.abs(width),
    precision,
    type,
  };
}

function convert(value: Value, spec: FormatSpec, bytes: boolean): string | undefined {
  const { type, precision } = spec;
  if ('eEfFgG'.includes(type)) return formatFloat(expectFloat(value), spec);
  if ('diuoxX'.includes(type)) {
    const decimal = 'diu'.includes(type);
    const real = typeof value === 'number' || (value instanceof PyObject && value.toInt !== undefined);
    if (!isInteger(value) && !(decimal && real)) {
      const wanted = decimal ? 'a real number' : 'an integer';
      throw typeError(`%${type} format: ${wanted} is required, not ${messageTypeName(value)}`);
    }
    return formatInteger(toInt(value), { ...spec, type: decimal ? 'd' : type, precision: undefined }, 'int', precision);
  }
  if (type === 'c') return pad('', character(bytes && value instanceof PyBytes ? value.toLatin1() : value), spec, '>');
  const show = (bytes ? BYTES_CONVERSIONS : CONVERSIONS)[type];
  return show && pad('', sliceText(show(value), 0, precision), spec, '>');
}

const BYTES_CONVERSIONS: typeof CONVERSIONS = { s: rawBytes, b: rawBytes, r: ascii, a: ascii };

function rawBytes(value: Value): string {
  if (value instanceof PyBytes) return value.toLatin1();
  throw typeError(
    `%b requires a bytes-like object, or an object that implements __bytes__, not '${messageTypeName(value)}'`,
  );
}

function character(value: Value): string {
  if (isInteger(value)) return characterOf(BigInt(value));
  if (typeof value === 'string' && textLength(value) === 1) return value;
  const found = typeof value === 'string' ? `a string of length ${textLength(value)}` : messageTypeName(value);
  throw typeError(`%c requires an int or a unicode character, not ${found}`);
}
