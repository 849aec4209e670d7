import { textLength } from '../code-points';
import { type PyError, valueError } from '../errors';
import { checkTextLength } from '../limits';

/** A format specification. What was not given is an empty text. */
export interface FormatSpec {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  readonly noNegativeZero: boolean;
  readonly alternate: boolean;
  readonly width: number;
  readonly grouping: string;
  readonly precision: number | undefined;
  readonly fractionGrouping: string;
  readonly type: string;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d*)([,_]{0,2})(?:(\.)(\d*)([,_])?)?(.*)$/su;

export function parseSpec(text: string, typeName: string): FormatSpec {
  const [, fill, align, sign = '', z, hash, zero, width, grouping = '', dot, digits, fractionGrouping = '', type = ''] =
    SPEC.exec(text) ?? [];
  if (grouping.length > 1) {
    throw valueError(
      grouping[0] === grouping[1]
        ? `Cannot specify '${grouping[0]}' with '${grouping[0]}'.`
        : "Cannot specify both ',' and '_'.",
    );
  }
  if (dot && !digits && !fractionGrouping) throw valueError('Format specifier missing precision');
  if (textLength(type) > 1) throw valueError(`Invalid format specifier '${text}' for object of type '${typeName}'`);
  const code = type || (typeName === 'str' ? 's' : '');
  if (grouping && !(grouping === '_' ? 'deEfFgG%boxX' : 'deEfFgG%').includes(code)) {
    throw valueError(`Cannot specify '${grouping}' with '${code}'.`);
  }
  return {
    fill: fill ?? zero ?? ' ',
    align: align ?? (zero && typeName !== 'str' ? '=' : ''),
    sign,
    noNegativeZero: z !== undefined,
    alternate: hash !== undefined,
    width: Number(width),
    grouping,
    precision: digits ? Number(digits) : undefined,
    fractionGrouping,
    type,
  };
}

export function unknownCode(type: string, typeName: string): PyError {
  const code = type.codePointAt(0) ?? 0;
  const shown = code > 32 && code < 128 ? type : `\\x${code.toString(16)}`;
  return valueError(`Unknown format code '${shown}' for object of type '${typeName}'`);
}

/** Fills to the width. With `=` the fill goes between `prefix` and `body`. */
export function pad(prefix: string, body: string, { fill, align, width }: FormatSpec, defaultAlign: '<' | '>'): string {
  checkTextLength(width);
  const room = width === 0 ? 0 : Math.max(0, width - prefix.length - textLength(body));
  const side = align || defaultAlign;
  if (side === '=') return prefix + fill.repeat(room) + body;
  const before = side === '<' ? 0 : side === '^' ? room >> 1 : room;
  return fill.repeat(before) + prefix + body + fill.repeat(room - before);
}
