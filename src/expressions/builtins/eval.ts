import { PyBytes } from '../../values/bytes';
import { entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { Declined } from '../../values/declined';
import { typeError } from '../../values/errors';
import { defineFunction } from '../../values/function';
import type { Value } from '../../values/value';
import { Namespace } from '../namespace';

export type TextEvaluator = (source: string, namespace: Namespace) => Value;

/** Python's `eval`, for a caller that has the names of `outer` and the variables `locals`. */
export function createEval(
  outer: Namespace,
  locals: ReadonlyMap<string, Value>,
  isTopLevel: boolean,
  evaluateText: TextEvaluator,
): Value {
  const { interpreter } = outer;
  return defineFunction('eval(source, /, globals?, locals?)', (source, ownGlobals = null, ownLocals = null) => {
    if (source instanceof PyBytes) throw new Declined("'eval' of bytes");
    if (ownLocals !== null && !isMapping(ownLocals)) throw typeError('locals must be a mapping');
    if (ownGlobals !== null && !(ownGlobals instanceof PyDict)) throw typeError('globals must be a dict');
    if (ownGlobals?.has('__builtins__')) throw new Declined("'eval' with built-ins of its own");
    if (typeof source !== 'string') throw typeError('eval() arg 1 must be a string, bytes or code object');
    const names = namesOf([ownGlobals, ownLocals]);
    let namespace = ownGlobals ? new Namespace({ interpreter, names }) : outer.extended(locals, isTopLevel);
    if (ownLocals && !ownGlobals) namespace = outer.extended(names, false);
    try {
      return interpreter.nested((text) => evaluateText(text, namespace), source);
    } finally {
      outer.hasEffects ||= namespace.hasEffects;
    }
  });
}

function namesOf(mappings: readonly Value[]): Map<string, Value> {
  const entries = mappings.flatMap((mapping) => (mapping === null ? [] : [...entriesOf(mapping)]));
  return new Map(entries.flatMap(([name, value]) => (typeof name === 'string' ? [[name, value] as const] : [])));
}
