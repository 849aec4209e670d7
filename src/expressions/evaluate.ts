import { Declined } from '../values/declined';
import { PyError } from '../values/errors';
import type { Value } from '../values/value';
import { fromExhaustion } from './errors';
import { Namespace } from './namespace';
import { prepare, run } from './program';
import type { ExpressionScope } from './scope';

/**
 * Evaluates a Python expression exactly as CPython would, or throws `Declined`. Python's exceptions are `PyError`s,
 * and what `scope.variable` throws passes through.
 */
export function evaluate(source: string, scope: ExpressionScope): Value {
  const namespace = new Namespace(scope);
  try {
    const { variable } = scope;
    const prepared = prepare(source, variable !== undefined);
    for (const name of prepared.variables) variable?.(name);
    for (const path of scope.modules ?? []) {
      const [root] = scope.interpreter.importModule(path);
      namespace.assign(path.split('.')[0] ?? path, root);
    }
    return run(prepared, namespace);
  } catch (error) {
    if (!(error instanceof Declined && namespace.hasEffects)) throw fromExhaustion(error);
    const advice = 'The expression had already changed a value, so it was not run again there: split it in two.';
    throw new PyError('NotImplementedError', `${error.message} ${advice}`);
  }
}
