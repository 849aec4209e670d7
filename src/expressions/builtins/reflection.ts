import { setAttribute } from '../../values/attributes';
import { isCallable } from '../../values/call';
import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { isPyError, typeError } from '../../values/errors';
import { isInstance, isSubclass, messageTypeName, PyType } from '../../values/types';
import type { Value } from '../../values/value';
import { readAttribute } from '../coverage';
import type { Members } from '../module';

/** A class of `collections.abc` or `numbers`: values belong to it by what they can do. */
export class AbstractType extends PyType {
  constructor(
    name: string,
    module: string,
    readonly includes: (value: Value) => boolean,
  ) {
    super(name, { module });
  }
}

export const REFLECTION: Members = {
  'callable(obj, /)': isCallable,
  'getattr(object, name, default?, /)': (owner, name, fallback?) => {
    if (fallback === undefined) return readAttribute(owner, attributeName(name));
    const value = findAttribute(owner, name);
    return value === undefined ? fallback : value;
  },
  'hasattr(obj, name, /)': (owner, name) => findAttribute(owner, name) !== undefined,
  'setattr(obj, name, value, /)': (owner, name, value) => {
    setAttribute(owner, attributeName(name), value);
    return null;
  },
  'isinstance(obj, class_or_tuple, /)': (value, classes) =>
    someClass(classes, 'isinstance() arg 2 must be a type, a tuple of types, or a union', (type) =>
      type instanceof AbstractType ? type.includes(value) : isInstance(value, type),
    ),
  'issubclass(cls, class_or_tuple, /)': (candidate, classes) =>
    someClass(classes, 'issubclass() arg 2 must be a class, a tuple of classes, or a union', (type) => {
      if (!(candidate instanceof PyType)) throw typeError('issubclass() arg 1 must be a class');
      if (type instanceof AbstractType) throw new Declined("'issubclass' with an abstract class");
      return isSubclass(candidate, type);
    }),
};

function attributeName(name: Value): string {
  if (typeof name === 'string') return name;
  throw typeError(`attribute name must be string, not '${messageTypeName(name)}'`);
}

function findAttribute(owner: Value, name: Value): Value | undefined {
  try {
    return readAttribute(owner, attributeName(name));
  } catch (error) {
    if (isPyError(error, 'AttributeError')) return undefined;
    throw error;
  }
}

function someClass(classes: Value, refusal: string, test: (type: PyType) => boolean): boolean {
  if (classes instanceof PyTuple) return classes.items.some((item) => someClass(item, refusal, test));
  if (classes instanceof PyType) return test(classes);
  throw typeError(refusal);
}
