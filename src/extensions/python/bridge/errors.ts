/** Exceptions on their way across. One that comes back unchanged is thrown again as what it was. */
import { DataError, VariableError } from '../../../engine/errors';
import { describeError } from '../../../engine/running/describe-error';
import { type FailureTraits, Interrupted, KeywordFailure } from '../../../engine/running/failure';
import { PyError } from '../../../values/errors';

/** What `robopad.failures.describe` tells of an exception. */
export interface Raised {
  /** The number of the engine's error that it stands for. */
  readonly origin: number | null;
  readonly kind: 'python' | 'data' | 'variable' | 'pass';
  readonly typeName: string;
  /** As `str` gives it. */
  readonly text: string;
  /** As a failed keyword reports it. */
  readonly message: string;
  readonly traceback: string | null;
  readonly traits: FailureTraits;
}

export class PythonError extends PyError {
  override readonly reported: string;
  override readonly traceback?: string;

  constructor(readonly raised: Raised) {
    super(raised.typeName, raised.text);
    this.reported = raised.message;
    this.traceback = raised.traceback ?? undefined;
  }

  asFailure(): KeywordFailure {
    return new KeywordFailure(this.reported, this.raised.traits, this.traceback);
  }
}

export function errorFrom(raised: Raised): Error {
  switch (raised.kind) {
    case 'data':
      return new DataError(raised.text);
    case 'variable':
      return new VariableError(raised.text);
    case 'pass':
      return new Interrupted({ kind: 'PASS', message: raised.text });
    case 'python':
      return new PythonError(raised);
  }
}

/** Python's exception tells all about these, and has a traceback besides. */
export function isRebuilt(error: unknown): boolean {
  return error instanceof PyError || error instanceof KeywordFailure;
}

interface Thrown {
  /** A built-in exception or one of `robot.errors`. */
  readonly typeName: string;
  readonly text: string;
  readonly traits?: FailureTraits;
}

const JUMPS = { PASS: 'PassExecution', BREAK: 'BreakLoop', CONTINUE: 'ContinueLoop', RETURN: 'ReturnFromKeyword' };

/** The exception that Robot Framework would raise in its place. */
export function describeForPython(error: unknown): Thrown {
  if (error instanceof PyError) return { typeName: error.typeName, text: error.message };
  const text = describeError(error);
  if (error instanceof DataError)
    return { typeName: error instanceof VariableError ? 'VariableError' : 'DataError', text };
  if (error instanceof Interrupted) {
    const { outcome } = error;
    if (outcome.kind !== 'failure') return { typeName: JUMPS[outcome.kind], text };
    const { skip, fatal, continuable, testTimeout, keywordTimeout } = outcome;
    return {
      typeName: 'HandlerExecutionFailed',
      text,
      traits: { skip, fatal, continuable, testTimeout, keywordTimeout },
    };
  }
  if (!(error instanceof KeywordFailure)) return { typeName: 'RuntimeError', text };
  const { traits } = error;
  if (traits.testTimeout || traits.keywordTimeout) return { typeName: 'TimeoutExceeded', text, traits };
  return { typeName: traits.skip ? 'SkipExecution' : 'AssertionError', text, traits };
}
