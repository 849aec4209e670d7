import { Declined } from '../../values/declined';
import { typeError, valueError } from '../../values/errors';
import { isIterable, iterate, length, toList } from '../../values/iterate';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { Expression } from '../parsing/tree';
import type { Context } from './context';
import type { Store } from './frame';
import { compileStore } from './names';

export function namesIn(target: Expression): string[] {
  if (target.kind === 'name') return [target.name];
  if (target.kind === 'starred') return namesIn(target.value);
  return target.kind === 'tuple' || target.kind === 'list' ? target.items.flatMap(namesIn) : [];
}

/** Compiles what stands between `for` and `in`. */
export function compileTarget(context: Context, target: Expression): Store {
  if (target.kind === 'name') return compileStore(context, target.name);
  if (target.kind === 'starred') return compileTarget(context, target.value);
  if (target.kind !== 'tuple' && target.kind !== 'list')
    throw new Declined('an attribute or an item as a loop variable');
  const stores = target.items.map((item) => compileTarget(context, item));
  const star = target.items.findIndex(({ kind }) => kind === 'starred');
  return (frame, value) => {
    if (!isIterable(value)) throw typeError(`cannot unpack non-iterable ${typeName(value)} object`);
    const values = star < 0 ? unpack(value, stores.length) : unpackAround(value, star, stores.length - 1);
    for (const [index, item] of values.entries()) stores[index]?.(frame, item);
  };
}

function unpack(iterable: Value, count: number): Value[] {
  const values: Value[] = [];
  for (const value of iterate(iterable)) {
    if (values.push(value) <= count) continue;
    const got = ['list', 'tuple', 'dict'].includes(typeName(iterable)) ? `, got ${length(iterable)}` : '';
    throw valueError(`too many values to unpack (expected ${count}${got})`);
  }
  if (values.length === count) return values;
  throw valueError(`not enough values to unpack (expected ${count}, got ${values.length})`);
}

function unpackAround(iterable: Value, star: number, fixed: number): Value[] {
  const values = toList(iterable);
  if (values.length < fixed) {
    throw valueError(`not enough values to unpack (expected at least ${fixed}, got ${values.length})`);
  }
  const end = star + values.length - fixed;
  return [...values.slice(0, star), values.slice(star, end), ...values.slice(end)];
}
