import type { PythonSession } from '../../extensions/python/session';
import { replay } from '../../results/store/replay';
import { ResultStore } from '../../results/store/result-store';

/** The result as the values of `--prerebotmodifier` leave it. */
export async function modifyResult(
  result: ResultStore,
  python: PythonSession,
  modifiers: readonly string[],
  allowEmpty: boolean,
): Promise<ResultStore> {
  const started = await python.start();
  const modified = new ResultStore();
  started.modifyResult((listener) => replay(result, listener), modifiers, allowEmpty)(modified.add);
  return modified;
}
