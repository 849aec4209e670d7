import { fromExhaustion } from '../../expressions/errors';
import { splitHtmlMark } from '../../text/html';
import { PyError } from '../../values/errors';
import { isGenericError } from '../../values/robot-view';
import { DataError } from '../errors';
import { NotReady } from '../task';
import { KeywordFailure } from './failure';

/** The message of a failure. A full stack or memory is worded as Python words it, wherever it arose. */
export function describeError(error: unknown): string {
  return describeAsThrown(fromExhaustion(error));
}

/** The exception's name leads the message, unless the name says nothing. */
export function describeAsThrown(error: unknown): string {
  if (error instanceof DataError || error instanceof KeywordFailure) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (error instanceof PyError && error.reported !== undefined) return error.reported;
  const name = error instanceof PyError ? error.typeName : error.name;
  if (error.message === '') return name;
  if (isGenericError(name)) return error.message;
  const { text, html } = splitHtmlMark(error.message);
  return `${html ? '*HTML* ' : ''}${name}: ${text}`;
}

/** An exception after those that led to it, as a traceback without frames lists them. */
export function describeChain({ typeName, message, cause, traceback }: PyError): string {
  if (traceback !== undefined) return traceback;
  const own = message === '' ? typeName : `${typeName}: ${message}`;
  if (!(cause instanceof PyError)) return own;
  return `${describeChain(cause)}\n\nDuring handling of the above exception, another exception occurred:\n\n${own}`;
}

/** Puts `prefix` before the message of whatever `action` throws. */
export function explainingErrors<Result>(prefix: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw prefixed(prefix, error);
  }
}

export function prefixed(prefix: string, error: unknown): Error {
  return error instanceof NotReady ? error : new DataError(`${prefix}: ${describeError(error)}`);
}
