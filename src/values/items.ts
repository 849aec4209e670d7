import { hasSurrogates, sliceText, textLength } from './code-points';
import { itemPosition, PySlice } from './containers/slice';
import { typeError, valueError } from './errors';
import { isInteger } from './expect';
import { isIterable, toList } from './iterate';
import { checkItemCount } from './limits';
import { TextBuilder } from './text-builder';
import { messageTypeName } from './types';
import { PyObject, type Value } from './value';

/** Python's `container[key]`. */
export function getItem(container: Value, key: Value): Value {
  if (Array.isArray(container)) {
    if (key instanceof PySlice) return key.pick(container);
    return container[itemPosition('list', container.length, key)] ?? null;
  }
  if (typeof container === 'string') return textItem(container, key);
  if (container instanceof PyObject && container.getItem) return container.getItem(key);
  throw typeError(`'${messageTypeName(container)}' object is not subscriptable`);
}

function textItem(text: string, key: Value): string {
  if (key instanceof PySlice) return textSlice(text, key);
  if (!isInteger(key)) throw typeError(`string indices must be integers, not '${messageTypeName(key)}'`);
  const position = itemPosition('string', textLength(text), key);
  return sliceText(text, position, position + 1);
}

function textSlice(text: string, slice: PySlice): string {
  const { start, stop, step, count } = slice.resolve(textLength(text));
  if (step === 1) return sliceText(text, start, stop);
  const characters = hasSurrogates(text) ? toList(text).map(String) : text;
  const builder = new TextBuilder();
  for (let index = 0; index < count; index++) builder.add(characters[start + index * step] ?? '');
  return builder.text();
}

/** Python's `container[key] = value`. */
export function setItem(container: Value, key: Value, value: Value): void {
  if (Array.isArray(container)) {
    if (key instanceof PySlice) assignSlice(container, key, value);
    else container[itemPosition('list', container.length, key, 'list assignment index')] = value;
  } else if (container instanceof PyObject && container.setItem) container.setItem(key, value);
  else throw typeError(`'${messageTypeName(container)}' object does not support item assignment`);
}

function assignSlice(list: Value[], slice: PySlice, value: Value): void {
  const { start, step, count } = slice.resolve(list.length);
  if (!isIterable(value)) throw typeError('must assign iterable to extended slice');
  const items = toList(value);
  if (step === 1) {
    checkItemCount(list.length - count + items.length);
    const tail = list.slice(start + count);
    list.length = start;
    extendList(list, [...items, ...tail]);
    return;
  }
  if (items.length !== count) {
    throw valueError(`attempt to assign sequence of size ${items.length} to extended slice of size ${count}`);
  }
  for (const [index, item] of items.entries()) list[start + index * step] = item;
}

/** Unlike `push(...items)`, works for any number of items. */
export function extendList(list: Value[], items: readonly Value[]): void {
  checkItemCount(list.length + items.length);
  const [start, count] = [list.length, items.length];
  // Growing once saves copying a long list again and again.
  if (count > 10_000) list.length += count;
  for (let index = 0; index < count; index++) list[start + index] = items[index] ?? null;
}

/** Python's `del container[key]`. */
export function deleteItem(container: Value, key: Value): void {
  if (Array.isArray(container)) {
    if (key instanceof PySlice) {
      const doomed = new Set(key.pick([...container.keys()]));
      const kept = container.splice(0).filter((_, index) => !doomed.has(index));
      extendList(container, kept);
    } else container.splice(itemPosition('list', container.length, key, 'list assignment index'), 1);
  } else if (container instanceof PyObject && container.deleteItem) container.deleteItem(key);
  else throw typeError(`'${messageTypeName(container)}' object doesn't support item deletion`);
}
