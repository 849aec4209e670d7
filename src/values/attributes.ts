import { PyBytes } from './bytes';
import { call } from './call';
import { DotDict, PyDict } from './containers/dict';
import { PyRange } from './containers/range';
import { PySet } from './containers/set';
import { PyTuple } from './containers/tuple';
import { PyError, typeError } from './errors';
import { formatTemplate } from './formatting/template';
import { defineFunction, NativeFunction } from './function';
import { bytesMembers } from './methods/bytes';
import { dictMembers } from './methods/dict';
import { listMembers, rangeMembers, tupleMembers } from './methods/list';
import { floatMembers, intMembers } from './methods/number';
import { frozenSetMembers, setMembers } from './methods/set';
import { specialMembers } from './methods/special';
import { strMembers } from './methods/str';
import { isInstance, messageTypeName, PyType } from './types';
import { PyObject, type Value } from './value';

/** Python's `getattr(value, name)`. */
export function getAttribute(value: Value, name: string): Value {
  const attribute = findAttribute(value, name);
  if (attribute !== undefined) return attribute;
  throw new PyError('AttributeError', value instanceof DotDict ? name : missing(value, name));
}

/** `undefined` when there is no such attribute. Only tables are consulted, never JavaScript's properties. */
export function findAttribute(value: Value, name: string): Value | undefined {
  const own = value instanceof PyObject ? value.getAttribute?.(name) : undefined;
  if (own !== undefined) return own;
  const member = name.startsWith('__') ? specialMembers(value, name) : classMember(value, name);
  return member === undefined && value instanceof DotDict ? value.get(name) : member;
}

/** Python's `setattr(target, name, value)`. */
export function setAttribute(target: Value, name: string, value: Value): void {
  if (target instanceof PyObject && target.setAttribute) {
    target.setAttribute(name, value);
    return;
  }
  const problem =
    findAttribute(target, name) === undefined
      ? `${missing(target, name)} and no __dict__ for setting new attributes`
      : `'${messageTypeName(target)}' object attribute '${name}' is read-only`;
  throw new PyError('AttributeError', problem);
}

function missing(value: Value, name: string): string {
  const owner = value instanceof PyType ? `type object '${value.qualifiedName}'` : `'${messageTypeName(value)}' object`;
  return `${owner} has no attribute '${name}'`;
}

function classMember(value: Value, name: string): Value | undefined {
  if (typeof value === 'string') return strMembers(value, name) ?? formatMethod(value, name);
  if (typeof value === 'number') return floatMembers(value, name);
  if (typeof value !== 'object') return intMembers(BigInt(value), name);
  if (Array.isArray(value)) return listMembers(value, name);
  if (value instanceof PyDict) return dictMembers(value, name);
  if (value instanceof PyTuple) return tupleMembers(value.items, name);
  if (value instanceof PyBytes) return bytesMembers(value, name);
  if (value instanceof PySet) return (value.typeName === 'set' ? setMembers : frozenSetMembers)(value, name);
  if (value instanceof PyRange) return rangeMembers(value, name);
  return value instanceof PyType ? unboundMethod(value, name) : undefined;
}

function formatMethod(template: string, name: string): Value | undefined {
  if (name === 'format_map') {
    return defineFunction('format_map(mapping, /)', (named) => formatTemplate(template, { named, getAttribute }));
  }
  if (name !== 'format') return undefined;
  return new NativeFunction(
    name,
    (positional, named) => formatTemplate(template, { positional, named: new PyDict(named), getAttribute }),
    'str',
  );
}

const HAS_METHODS = /^(?:str|bytes|bytearray|int|float|list|tuple|dict|set|frozenset)$/;
const CLASS_METHODS = /^(?:from|maketrans)/;

/** `str.upper`, `dict.fromkeys`: what an empty object of the class has, the class has. */
function unboundMethod(type: PyType, name: string): Value | undefined {
  const member = HAS_METHODS.test(type.qualifiedName) ? classMember(call(type, []), name) : undefined;
  if (member === undefined || CLASS_METHODS.test(name)) return member;
  return new NativeFunction(name, ([self, ...rest], named) => {
    if (self === undefined) throw typeError(`unbound method ${type.name}.${name}() needs an argument`);
    if (isInstance(self, type)) return call(getAttribute(self, name), rest, named);
    throw typeError(
      `descriptor '${name}' for '${type.name}' objects doesn't apply to a '${messageTypeName(self)}' object`,
    );
  });
}
