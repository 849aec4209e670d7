import { PyError } from '../values/errors';

/** Real Python has `feature` and the native evaluator does not. The expression has had no side effect yet. */
export class Declined extends PyError {
  readonly feature: string;

  constructor(feature: string) {
    super('NotImplementedError', `Using ${feature} needs the full Python runtime.`);
    this.feature = feature;
  }
}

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
