/** Where a return value can go: into a variable, an item of one, or an attribute of one. */

import { setAttribute } from '../../values/attributes';
import { PyError } from '../../values/errors';
import { setItem } from '../../values/items';
import { describePyError, robotTypeName } from '../../values/robot-view';
import { PyObject, type Value } from '../../values/value';
import { isSequence } from '../conversion/collections';
import { DataError, VariableError } from '../errors';
import { storedForm } from './containers';
import { asSequenceIndex } from './items';
import type { Variables } from './variables';

export interface Target {
  /** Without its type and items. */
  readonly name: string;
  readonly type: string | undefined;
  readonly items: readonly string[];
}

/** Returns the value to show in the log. */
export function assignTarget({ name, items }: Target, value: Value, variables: Variables): Value {
  if (items.length > 0) return assignItem(name, items, value, variables);
  const attribute = name.includes('.') ? findOwner(name, variables) : undefined;
  try {
    if (!attribute) return variables.set(name, value);
    const stored = storedForm(name, value);
    setAttribute(attribute.owner, attribute.name, stored);
    return stored;
  } catch (error) {
    throw failure(attribute ? `Setting '${name}'` : `Setting variable '${name}'`, error);
  }
}

/** `undefined` when the dot is only a part of the name. */
function findOwner(name: string, variables: Variables): { owner: Value; name: string } | undefined {
  const dot = name.lastIndexOf('.');
  const attribute = name.slice(dot + 1, -1).trim();
  if (!/^[_a-zA-Z][\p{L}\p{N}_]*$/u.test(attribute)) return undefined;
  try {
    if (variables.has(name)) return undefined;
    const owner = variables.replaceScalar(`\${${name.slice(2, dot).trim()}}`);
    return typeof owner === 'object' ? { owner, name: attribute } : undefined;
  } catch (error) {
    if (error instanceof VariableError) return undefined;
    throw error;
  }
}

function assignItem(name: string, items: readonly string[], value: Value, variables: Variables): Value {
  const item = items.at(-1) ?? '';
  const path = items
    .slice(0, -1)
    .map((outer) => `[${outer}]`)
    .join('');
  const container = variables.replaceScalar(`$${name.slice(1)}${path}`);
  if (!Array.isArray(container) && !(container instanceof PyObject && container.setItem)) {
    throw new VariableError(
      `Variable '${name}${path}' is ${robotTypeName(container)} and does not support item assignment.`,
    );
  }
  const selector = variables.replaceScalar(item);
  try {
    const stored = storedForm(name, value);
    setItem(container, isSequence(container) ? (asSequenceIndex(selector) ?? selector) : selector, stored);
    return stored;
  } catch (error) {
    throw failure(`Setting value to ${robotTypeName(container)} variable '${name}${path}' at index [${item}]`, error);
  }
}

function failure(action: string, error: unknown): unknown {
  if (error instanceof PyError) return new VariableError(`${action} failed: ${describePyError(error)}`);
  return error instanceof DataError ? new VariableError(`${action} failed: ${error.message}`) : error;
}
