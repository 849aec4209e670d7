import { CONSTRUCTORS } from './constructors';
import { typeError } from './errors';
import { messageTypeName, PyType } from './types';
import { type NamedArguments, PyObject, type Value } from './value';

export function isCallable(value: Value): boolean {
  return value instanceof PyType || (value instanceof PyObject && value.call !== undefined);
}

/** Python's `callee(*positional, **named)`. */
export function call(callee: Value, positional: Value[], named?: NamedArguments): Value {
  if (callee instanceof PyObject && callee.call) return callee.call(positional, named);
  if (!(callee instanceof PyType)) throw typeError(`'${messageTypeName(callee)}' object is not callable`);
  const construct = callee.definition.construct ?? CONSTRUCTORS.get(callee.qualifiedName);
  if (construct === undefined) throw typeError(`cannot create '${callee.qualifiedName}' instances`);
  return construct(positional, named);
}
