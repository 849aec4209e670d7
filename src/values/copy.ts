import { PyTuple } from './containers/tuple';
import { checkNesting } from './limits';
import { PyObject, type Value } from './value';

/** Python's `copy.copy`. */
export function shallowCopy(value: Value): Value {
  if (Array.isArray(value)) return value.slice();
  if (!(value instanceof PyObject) || !value.copy) return value;
  return value.copy(
    (item) => item,
    () => undefined,
  );
}

/** Python's `copy.deepcopy`: what is shared or circular in the original is so in the copy. */
export function deepCopy(root: Value): Value {
  const copies = new Map<Value, Value>();
  const copyOf = (value: Value, depth: number): Value => {
    if (typeof value !== 'object' || value === null) return value;
    const known = copies.get(value);
    if (known !== undefined) return known;
    checkNesting(depth, 'while copying an object');
    const copyItem = (item: Value): Value => copyOf(item, depth + 1);
    if (Array.isArray(value)) {
      const list: Value[] = [];
      copies.set(value, list);
      for (const item of value) list.push(copyItem(item));
      return list;
    }
    const plainTuple = value instanceof PyTuple && value.typeName === 'tuple';
    const copy = plainTuple
      ? new PyTuple(value.items.map(copyItem))
      : (value.copy?.(copyItem, (early) => copies.set(value, early)) ?? value);
    copies.set(value, copy);
    return copy;
  };
  return copyOf(root, 0);
}
