import type { Language } from '../../syntax/languages';
import { PyError } from '../../values/errors';
import { robotTypeName, safeStr } from '../../values/robot-view';
import { plainOf, type Value } from '../../values/value';
import type { TypeInfo } from '../arguments/spec';

export interface ConversionContext {
  /** Their words for true and false are accepted besides the English ones. */
  readonly languages?: readonly Language[];
  readonly custom?: CustomTypes;
}

/**
 * Brings a library's own types, such as enums and typed dictionaries, or replaces a standard one. It is asked once
 * for each type, nested ones too, and `converterFor` gives it converters to build on.
 */
export type CustomTypes = (type: TypeInfo, converterFor: (type: TypeInfo) => Converter) => Converter | undefined;

export interface Converter {
  /** The type as messages call it: `integer`, `list[int]`. */
  readonly name: string;
  /** Nobody knows how to convert to this type. */
  readonly unknown?: boolean;
  /** Whether the value is of the type already. */
  fits(value: Value): boolean;
  /** Called only with values that do not fit. */
  convert(value: Value, context: ConversionContext): Value | Refusal;
  /** Replaces the part of a failure's message that follows its subject. */
  explain?(value: Value): string;
}

/** A failed conversion. It is returned, not thrown, because unions and defaults try conversions as a matter of course. */
export class Refusal {
  readonly reason: string;
  /** Makes the exception behind the reason, which a DEBUG log shows. */
  readonly cause: (() => PyError | undefined) | undefined;

  constructor(reason = '', cause?: () => PyError | undefined) {
    this.reason = reason;
    this.cause = cause;
  }
}

/** Values of this type are never converted. */
export const WRONG_TYPE = new Refusal();
/** Conversion was tried, and there is nothing more to say. */
export const INVALID = new Refusal();

/** Turns a Python exception into a refusal, with its message as the reason. */
export function refuseErrors<Result>(create: () => Result): Result | Refusal {
  try {
    return create();
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return new Refusal(error.message);
  }
}

/** What is being converted, for messages: `Argument 'count'`, `Return value`. */
export interface Subject {
  readonly kind?: string;
  readonly name?: string;
}

export function attempt(converter: Converter, value: Value, context: ConversionContext): Value | Refusal {
  if (converter.fits(value)) return value;
  // An `IntEnum` member is an integer already, and a union must not turn it into a string.
  const plain = typeof value === 'object' ? plainOf(value) : value;
  if (plain === value) return converter.convert(value, context);
  const result = converter.fits(plain) ? plain : converter.convert(value, context);
  return result === WRONG_TYPE ? converter.convert(plain, context) : result;
}

export function describeRefusal(converter: Converter, value: Value, refusal: Refusal, subject: Subject): string {
  const { kind = 'Argument', name } = subject;
  const who = name === undefined ? kind : `${kind} '${name}'`;
  if (converter.explain) return `${who} ${converter.explain(value)}`;
  const shown = typeof value === 'string' ? `'${value}'` : `'${safeStr(value)}' (${robotTypeName(value)})`;
  const verdict = `cannot be converted to ${converter.name}${refusal.reason ? `: ${refusal.reason}` : '.'}`;
  return name === undefined ? `${who} ${shown} ${verdict}` : `${who} got value ${shown} that ${verdict}`;
}

/** The chain of exceptions that Python would have raised on the way to the refusal. */
export function causeOf(refusal: Refusal): PyError | undefined {
  if (refusal === WRONG_TYPE) return undefined;
  const cause = refusal.cause?.();
  // A converter written in Python has raised the very exception.
  if (cause?.traceback !== undefined && cause.message === refusal.reason) return cause;
  return new PyError('ValueError', refusal.reason, { cause });
}

export function conversionError(converter: Converter, value: Value, refusal: Refusal, subject: Subject): PyError {
  return new PyError('ValueError', describeRefusal(converter, value, refusal, subject), { cause: causeOf(refusal) });
}

/** A refusal whose cause is what `action` throws. It is run only if the failure gets reported. */
export function refusalBy(action: () => unknown, reason = ''): Refusal {
  return new Refusal(reason, () => {
    try {
      action();
      return undefined;
    } catch (error) {
      if (error instanceof PyError) return error;
      throw error;
    }
  });
}
