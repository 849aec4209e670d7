import { cachedByText } from '../text/cache';
import { getAttribute } from '../values/attributes';
import { Declined } from '../values/declined';
import { isPyError } from '../values/errors';
import { PyPath } from '../values/path';
import { PyType, typeOf } from '../values/types';
import type { Value } from '../values/value';
import { PyModule } from './module';
import pythonOnly from './python-only.json';

// Tells what only real Python has from what does not exist at all. The tests check the lists against Python.

const namesIn = cachedByText((list) => new Set(list.split(' ')));
const MODULES = new Map<string, string>(Object.entries(pythonOnly.modules));
const TYPES = new Map<string, string>(Object.entries(pythonOnly.types));

function lists(names: string | undefined, name: string): boolean {
  return names !== undefined && namesIn(names).has(name);
}

export function isStandardModule(name: string): boolean {
  return lists(pythonOnly.standardModules, name);
}

/** Whether `name` is a special attribute, such as `__doc__`, that some class of Python's has. */
export function isSpecialAttribute(name: string): boolean {
  return lists(pythonOnly.specialAttributes, name);
}

/** Declines if reading `attributes` in turn from `value` is sure to. Reads only from modules, as that has no effect. */
export function declineEarly(value: Value | undefined, [name, ...rest]: readonly string[]): void {
  if (value === undefined || name === undefined) return;
  if (value instanceof PyModule && value.find(name) !== undefined) declineEarly(value.find(name), rest);
  else if (value instanceof PyModule || (!(value instanceof PyPath) && lacks(typeOf(value), name))) {
    declineIfPythonHas(value, name);
  }
}

/** To be called when `owner` has no attribute `name` here. */
export function declineIfPythonHas(owner: Value, name: string): void {
  if (owner instanceof PyModule) {
    const names = MODULES.get(owner.name);
    if (owner.name === 'builtins') {
      if (lists(names, name)) throw new Declined(`the built-in '${name}'`);
    } else if (names === undefined || name.startsWith('_') || lists(names, name)) {
      throw new Declined(`'${owner.name}.${name}'`);
    }
    return;
  }
  const type = owner instanceof PyType ? owner : typeOf(owner);
  // In Python a class has the methods of its objects too. Here only the built-in classes do.
  const isOnClass = owner === type && (type.definition.construct !== undefined || lists(TYPES.get('type'), name));
  if (isOnClass || isSpecialAttribute(name) || lacks(type, name)) {
    throw new Declined(`'${type.name}.${name}'`);
  }
}

function lacks(type: PyType | undefined, name: string): boolean {
  return type !== undefined && (lists(TYPES.get(type.qualifiedName), name) || lacks(type.definition.base, name));
}

/** Python's `owner.name`, exact or declined. */
export function readAttribute(owner: Value, name: string): Value {
  try {
    return getAttribute(owner, name);
  } catch (error) {
    if (isPyError(error, 'AttributeError')) declineIfPythonHas(owner, name);
    throw error;
  }
}
