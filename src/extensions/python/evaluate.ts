import { HiddenVariableError, VARIABLE_PREFIX } from '../../expressions/errors';
import type { ExpressionScope } from '../../expressions/scope';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { isPyError } from '../../values/errors';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import type { Python } from './python';

const HIDDEN_VARIABLE = new RegExp(`^name '${VARIABLE_PREFIX}(.+)' is not defined`);

/** Evaluates expressions in CPython, with the same scope and failures as the native evaluator. */
export function createEvaluator(python: Python): (source: string, scope: ExpressionScope) => Value {
  const scopes: ExpressionScope[] = [];
  python.bridge.provide({ expression_variable: (name = '') => scopes.at(-1)?.variable?.(str(name)) });
  return (source, scope) => {
    const { names, modules = [], variable } = scope;
    scopes.push(scope);
    try {
      const operation = variable ? 'expressions.evaluate' : 'expressions.evaluate_plain';
      return python.enter(operation, source, new PyDict(names), new PyTuple(modules));
    } catch (error) {
      const hidden = isPyError(error, 'NameError') ? HIDDEN_VARIABLE.exec(error.message)?.[1] : undefined;
      throw hidden === undefined ? error : new HiddenVariableError(hidden);
    } finally {
      scopes.pop();
    }
  };
}
