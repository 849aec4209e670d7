/** The `[key]`, `[0]` and `[1:]` that may follow a variable. */

import { cachedByText } from '../../text/cache';
import { isMapping } from '../../values/containers/dict';
import { PySlice } from '../../values/containers/slice';
import { PyError } from '../../values/errors';
import { getItem } from '../../values/items';
import { readInt } from '../../values/numbers/numbers';
import { str } from '../../values/repr';
import { describePyError, robotTypeName } from '../../values/robot-view';
import { PyObject, plainOf, type Value } from '../../values/value';
import { VariableError } from '../errors';
import type { Variables } from './variables';

/** `describe` gives the container as it was written, for messages. */
export function readItem(container: Value, cell: string, variables: Variables, describe: () => string): Value {
  const isDict = isMapping(container);
  if (!isDict && !isSubscriptable(container)) {
    throw new VariableError(
      `Variable '${describe()}' is ${robotTypeName(container)}, which is not subscriptable, and thus accessing ` +
        `item '${cell}' from it is not possible. ${adviseEscaping(cell)}`,
    );
  }
  const selector = variables.replaceScalar(cell);
  const index = isDict ? undefined : asSequenceIndex(selector);
  try {
    return getItem(container, index ?? selector);
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    const message = isDict
      ? explainKey(describe(), selector, error)
      : explainIndex(container, describe(), index, selector, error);
    throw message === undefined ? error : new VariableError(message);
  }
}

function isSubscriptable(value: Value): boolean {
  return (
    typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && value.getItem !== undefined)
  );
}

function explainKey(name: string, key: Value, error: PyError): string | undefined {
  if (error.typeName === 'KeyError') return `Dictionary '${name}' has no key '${str(key)}'.`;
  return error.typeName === 'TypeError' ? `Dictionary '${name}' used with invalid key: ${error.message}` : undefined;
}

function explainIndex(
  container: Value,
  name: string,
  index: Value | undefined,
  selector: Value,
  error: PyError,
): string | undefined {
  const subject = `${robotTypeName(container, { capitalize: true })} '${name}'`;
  if (index !== undefined) {
    return error.typeName === 'IndexError' ? `${subject} has no item in index ${str(index)}.` : undefined;
  }
  const shown = str(selector);
  if (error.typeName === 'TypeError') return `${subject} used with invalid index '${shown}'. ${adviseEscaping(shown)}`;
  return `Accessing '${name}[${shown}]' failed: ${describePyError(error)}`;
}

function adviseEscaping(item: string): string {
  return `To use '[${item}]' as a literal value, it needs to be escaped like '\\[${item}]'.`;
}

/** An integer or a slice, or `undefined` when the value is neither and does not read as one. */
export function asSequenceIndex(given: Value): Value | undefined {
  const selector = plainOf(given);
  if (typeof selector === 'string') return parseIndex(selector)?.index;
  const isIndex = typeof selector === 'bigint' || typeof selector === 'boolean' || selector instanceof PySlice;
  return isIndex ? selector : undefined;
}

const parseIndex = cachedByText((text): { index: Value | undefined } | null => {
  const parts = text.split(':');
  if (parts.length === 1) return { index: readInt(text) };
  const bounds = parts.map((part) => (part === '' ? null : readInt(part)));
  if (bounds.length > 3 || bounds.includes(undefined)) return null;
  const [start = null, stop = null, step = null] = bounds;
  return { index: new PySlice(start, stop, step) };
});
