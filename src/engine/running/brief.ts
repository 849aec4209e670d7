import type { Mask } from '../../text/mask';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { PyError } from '../../values/errors';
import { repr } from '../../values/repr';
import type { Value } from '../../values/value';

/** Looking at a value must never change a result, whatever its `__repr__` raises. */
export function showValue(value: Value, maxLength: number, mask: Mask): string {
  try {
    return briefRepr(value, maxLength, mask);
  } catch (error) {
    return `<${error instanceof PyError ? error.typeName : 'error'} in repr>`;
  }
}

/**
 * The start of a value's `repr`, at a cost that does not grow with the value: a loop that appends to a list passes
 * that list to a keyword on every round.
 */
function briefRepr(value: Value, maxLength: number, mask: Mask): string {
  let text = '';
  const addAll = <Item>(open: string, items: Iterable<Item>, close: string, addItem: (item: Item) => void): void => {
    text += open;
    let separator = '';
    for (const item of items) {
      if (text.length > maxLength) return;
      text += separator;
      separator = ', ';
      addItem(item);
    }
    text += close;
  };
  const addEntry = ([key, item]: readonly [Value, Value]): void => {
    add(key);
    text += ': ';
    add(item);
  };
  const add = (item: Value): void => {
    if (Array.isArray(item)) addAll('[', item, ']', add);
    else if (item instanceof PyTuple) addAll('(', item.items, item.items.length === 1 ? ',)' : ')', add);
    else if (item instanceof PyDict) addAll('{', item.entries(), '}', addEntry);
    else text += typeof item === 'string' ? repr(mask.hide(item, maxLength)) : mask.hide(repr(item));
  };
  add(value);
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}
