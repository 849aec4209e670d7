import { isMapping, PyDict } from '../../values/containers/dict';
import { typeError } from '../../values/errors';
import { extendList } from '../../values/items';
import { isIterable, toList } from '../../values/iterate';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { DictEntry, Expression } from '../parsing/tree';
import type { Context } from './context';
import type { Code, Frame } from './frame';

/** Compiles items that may be starred. */
export function compileItems(context: Context, items: readonly Expression[]): (frame: Frame) => Value[] {
  const codes = items.map((item) => context.compile(item.kind === 'starred' ? item.value : item));
  if (items.every(({ kind }) => kind !== 'starred')) return (frame) => codes.map((code) => code(frame));
  return (frame) => {
    const values: Value[] = [];
    for (const [index, code] of codes.entries()) {
      const value = code(frame);
      if (items[index]?.kind !== 'starred') values.push(value);
      else if (isIterable(value)) extendList(values, toList(value));
      else throw typeError(`Value after * must be an iterable, not ${typeName(value)}`);
    }
    return values;
  };
}

export function compileDict(context: Context, entries: readonly DictEntry[]): Code {
  const codes = entries.map(({ key, value }) => ({ key: key && context.compile(key), value: context.compile(value) }));
  return (frame) => {
    const dict = new PyDict();
    for (const { key, value } of codes) {
      if (key) dict.set(key(frame), value(frame));
      else {
        const mapping = value(frame);
        if (!isMapping(mapping)) throw typeError(`'${typeName(mapping)}' object is not a mapping`);
        dict.update(mapping);
      }
    }
    return dict;
  };
}
