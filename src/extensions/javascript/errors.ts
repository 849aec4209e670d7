/** What users' code throws, as failures that name its file and line. */
import { DataError } from '../../engine/errors';
import { describeAsThrown } from '../../engine/running/describe-error';
import { Interrupted, KeywordFailure } from '../../engine/running/failure';
import type { Place } from '../outline/outline';

interface Frame extends Place {
  readonly name?: string;
}

const SCHEME = 'robopad-script:';
/** V8 writes a frame as `at name (address)`, and other engines as `name@address`. */
const FRAME = /^(?:\s*at (?:async )?(?:(.*) \()?|(.*)@)robopad-script:([^:\s]+):(\d+)/gm;

/** What a module is called in stack traces. */
export function addressOf(path: string): string {
  return SCHEME + encodeURIComponent(path);
}

/** A fault in a module's text, which no stack trace shows. */
export class SourceError extends SyntaxError {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** The frames that are in users' code, innermost first. */
export function framesOf(error: unknown): Frame[] {
  const stack = error instanceof Error && typeof error.stack === 'string' ? error.stack : '';
  const frames = Array.from(stack.matchAll(FRAME), ([, name, otherName, path = '', line]) => ({
    source: decodeURIComponent(path),
    line: Number(line),
    name: /([\p{L}\d_$#]+)(?: \[as .*)?$/u.exec(name ?? otherName ?? '')?.[1]?.replace(/^eval$/, ''),
  }));
  return error instanceof SourceError ? [error.place, ...frames] : frames;
}

/** In Python's layout, which is the one that Robot Framework's logs have. */
export function tracebackOf(error: unknown): string | undefined {
  const lines = framesOf(error).map(
    ({ source, line, name }) => `  File "${source}", line ${line}${name ? `, in ${name}` : ''}`,
  );
  return lines.length === 0 ? undefined : ['Traceback (most recent call last):', ...lines.reverse()].join('\n');
}

/** Anything can be thrown, also what cannot be turned into text. */
export function describeThrown(thrown: unknown): string {
  try {
    return String(describeAsThrown(thrown));
  } catch {
    return 'A value that has no text was thrown.';
  }
}

export function describeWithTraceback(thrown: unknown): string {
  return [describeThrown(thrown), tracebackOf(thrown)].filter((part) => part !== undefined).join('\n');
}

/** Whether it already says how the keyword ends, so that it is no fault of the code. */
export function isVerdict(thrown: unknown): thrown is KeywordFailure | Interrupted {
  return thrown instanceof KeywordFailure || thrown instanceof Interrupted;
}

/** For a failure outside any keyword, as in an import. */
export function failedAction(action: string, thrown: unknown): DataError {
  return new DataError(`${action} failed: ${describeWithTraceback(thrown)}`);
}
