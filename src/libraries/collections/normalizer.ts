/** Takes out of a collection what a check is told to overlook: case, order and chosen keys, at any depth. */

import { PyBytes } from '../../values/bytes';
import { sorted } from '../../values/compare';
import { entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { PySet } from '../../values/containers/set';
import { PyTuple } from '../../values/containers/tuple';
import { PyError } from '../../values/errors';
import { iterateToKeep } from '../../values/iterate';
import { checkNesting } from '../../values/limits';
import { repr, str } from '../../values/repr';
import { isTruthy } from '../../values/truth';
import { PyObject, plainOf, type Value } from '../../values/value';
import { normalizeValue } from '../normalize-value';

export const IGNORE_CASE_ARGUMENT = "ignore_case: Literal['KEY', 'KEYS', 'VALUE', 'VALUES'] | bool = False";

export interface Overlooked {
  /** True or false, or the side of dictionary items whose case does not count. */
  readonly ignoreCase: Value;
  readonly ignoreOrder?: boolean;
  readonly ignoreKeys?: Value;
}

type Role = 'key' | 'value';

export class Normalizer {
  readonly #foldsCase: Readonly<Record<Role, boolean>>;
  readonly #ignoreOrder: boolean;
  readonly #ignoredKeys = new PyDict();
  /** What is shared in the original is shared in the result, which would otherwise be far larger. */
  #done: Record<Role, Map<Value, Value>> | undefined;

  constructor({ ignoreCase, ignoreOrder = false, ignoreKeys = null }: Overlooked) {
    const folds = isTruthy(ignoreCase);
    this.#foldsCase = {
      key: folds && ignoreCase !== 'VALUE' && ignoreCase !== 'VALUES',
      value: folds && ignoreCase !== 'KEY' && ignoreCase !== 'KEYS',
    };
    this.#ignoreOrder = ignoreOrder;
    for (const key of iterateToKeep(ignoreKeys ?? [])) this.#ignoredKeys.set(this.key(key), null);
  }

  key(key: Value): Value {
    return this.#foldsCase.key ? this.#normalize(key, 'key', 0) : key;
  }

  /** The value itself when there is nothing to overlook. */
  value(value: Value): Value {
    const { key: foldsKeys, value: foldsValues } = this.#foldsCase;
    const changes = foldsKeys || foldsValues || this.#ignoreOrder || this.#ignoredKeys.size > 0;
    return changes ? this.#normalize(value, 'value', 0) : value;
  }

  #normalize(given: Value, role: Role, depth: number): Value {
    const value = plainOf(given);
    if (typeof value === 'string' || value instanceof PyBytes) {
      return normalizeValue(value, { ignore_case: this.#foldsCase[role] });
    }
    if (typeof value !== 'object') return value;
    this.#done ??= { key: new Map(), value: new Map() };
    const result = this.#done[role].get(value) ?? this.#normalizeObject(value, role, depth);
    this.#done[role].set(value, result);
    return result;
  }

  #normalizeObject(value: Value, role: Role, depth: number): Value {
    checkNesting(depth, 'in comparison');
    if (isMapping(value)) return this.#normalizeMapping(value, depth);
    if (!Array.isArray(value) && !(value instanceof PyObject && value.collection)) return value;
    const items = Array.from(iterateToKeep(value), (item) => this.#normalize(item, role, depth + 1));
    if (value instanceof PySet) return new PySet(items, value.typeName);
    const ordered = this.#ignoreOrder && role === 'value' ? sorted(items) : items;
    return value instanceof PyTuple ? new PyTuple(ordered) : ordered;
  }

  #normalizeMapping(mapping: Value, depth: number): PyDict {
    const result = mapping instanceof PyDict ? mapping.empty() : new PyDict();
    for (const [original, value] of entriesOf(mapping)) {
      const key = this.key(original);
      if (this.#ignoredKeys.has(key)) continue;
      if (result.has(key)) {
        throw new PyError(
          'AssertionError',
          `Dictionary ${str(mapping)} contains multiple keys that are normalized to ${repr(key)}. ` +
            "Try normalizing only dictionary values like 'ignore_case=values'.",
        );
      }
      result.set(key, this.#normalize(value, 'value', depth + 1));
    }
    return result;
  }
}
