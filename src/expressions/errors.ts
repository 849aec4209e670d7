import { PyError } from '../values/errors';

/** Robot Framework gives Python a `$name` under this prefix, as a local variable. */
export const VARIABLE_PREFIX = 'RF_VAR_';

/** A `$name` was used in a lambda or a generator, which do not see local variables. */
export class HiddenVariableError extends PyError {
  readonly variable: string;

  constructor(variable: string) {
    super('NameError', `name '${VARIABLE_PREFIX}${variable}' is not defined`);
    this.variable = variable;
  }
}

export function syntaxError(problem: string, source: string, offset: number, typeName = 'SyntaxError'): PyError {
  return new PyError(typeName, `${problem} (<string>, line ${lineAt(source, offset)})`);
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

/** Turns JavaScript's ways of running out of stack or memory into Python's. Anything else is returned as it is. */
export function fromExhaustion(error: unknown): unknown {
  // Firefox has an error class of its own for a full stack.
  if (!(error instanceof Error) || (error.name !== 'RangeError' && error.name !== 'InternalError')) return error;
  if (/stack|recursion/.test(error.message)) return new PyError('RecursionError', 'maximum recursion depth exceeded');
  if (/length|size|allocat/.test(error.message)) return new PyError('MemoryError', 'The value is too large.');
  return new PyError('OverflowError', error.message);
}
