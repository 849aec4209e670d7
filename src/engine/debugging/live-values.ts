/** The variables of a paused run as a tree, with the means to change them. */

import type { Mask } from '../../text/mask';
import { DotDict, entriesOf, isMapping } from '../../values/containers/dict';
import { setItem } from '../../values/items';
import { toList } from '../../values/iterate';
import { str } from '../../values/repr';
import { isListLike } from '../../values/robot-view';
import { PyObject, type Value } from '../../values/value';
import { showValue } from '../running/brief';
import { decorate, storedForm } from '../variables/containers';
import type { Store } from '../variables/store';
import { groupByScope, type ScopedVariable } from './scope-groups';
import { describeSize, listRows, type ValueNode, type ValueNodes, type ValueRow } from './value-rows';

const MAX_TEXT_LENGTH = 1000;
const MAX_KEY_LENGTH = 100;

type Setter = (value: Value) => void;

export interface Listing {
  readonly rows: ValueRow[];
  /** By row id. */
  readonly setters: ReadonlyMap<string, Setter>;
}

export function listVariables(store: Store, isInTest: boolean, toggled: ReadonlySet<string>, mask: Mask): Listing {
  const tree = new LiveTree(mask);
  const setters = new Map<string, Setter>();
  const rows = listRows(groupByScope(tree.variablesIn(store), isInTest), toggled, (id, node) => {
    const set = tree.setters.get(node);
    if (set) setters.set(id, set);
  });
  return { rows, setters };
}

/** From the global store down to this one. */
export function storesDownTo(innermost: Store): Store[] {
  const stores: Store[] = [];
  for (let store: Store | undefined = innermost; store; store = store.parent) stores.unshift(store);
  return stores;
}

class LiveTree {
  readonly setters = new Map<ValueNode, Setter>();

  constructor(private readonly mask: Mask) {}

  variablesIn(innermost: Store): ScopedVariable[] {
    const visible = new Map<string, ScopedVariable>();
    for (const [level, store] of storesDownTo(innermost).entries()) {
      for (const [key, slot] of store.own) {
        if (slot.resolve) continue;
        const set: Setter = (value) => {
          const keepsDots = slot.value instanceof DotDict && isMapping(value);
          store.write(key, { ...slot, value: keepsDots ? storedForm('&', value) : value });
        };
        const name = (): string => decorate(this.mask.hide(slot.name), slot.value);
        const node = (): ValueNode => this.node(name().slice(1), name(), slot.value, set);
        visible.set(key, { key, level, isBuiltIn: slot.builtIn === true, node });
      }
    }
    return [...visible.values()];
  }

  private node(key: string, name: string, value: Value, set: Setter | undefined): ValueNode {
    const text = showValue(value, MAX_TEXT_LENGTH, this.mask);
    const node = { key, name, text, isEditable: set !== undefined, ...attempt(() => this.contentsOf(value), {}) };
    if (set) this.setters.set(node, set);
    return node;
  }

  private contentsOf(value: Value): Pick<ValueNode, 'remark' | 'children'> {
    const length = Array.isArray(value) ? value.length : collectionSize(value);
    if (length === undefined) {
      const attributes = attributesOf(value);
      return attributes.length === 0 ? {} : { children: () => this.attributes(value, attributes) };
    }
    const children = (): ValueNodes => attempt(() => (isMapping(value) ? this.entries(value) : this.items(value)), []);
    return { remark: describeSize(length), children: length > 0 ? children : undefined };
  }

  private items(container: Value): ValueNodes {
    const items = Array.isArray(container) ? container : toList(container);
    return {
      length: items.length,
      at: (index) => this.node(`${index}`, `[${index}]`, items[index] ?? null, itemSetter(container, BigInt(index))),
    };
  }

  private entries(mapping: Value): ValueNodes {
    const entries = [...entriesOf(mapping)];
    return {
      length: entries.length,
      at: (index) => {
        const [key = null, item = null] = entries[index] ?? [];
        return this.node(`${index}`, showValue(key, MAX_KEY_LENGTH, this.mask), item, itemSetter(mapping, key));
      },
    };
  }

  private attributes(owner: Value, attributes: readonly (readonly [string, Value])[]): ValueNodes {
    return attributes.map(([name, value], index) =>
      this.node(`${index}`, this.mask.hide(name), value, (given) => {
        if (owner instanceof PyObject) owner.setAttribute?.(name, given);
      }),
    );
  }
}

/** An iterator has none, and looking inside would use it up. */
function collectionSize(value: Value): number | undefined {
  return value instanceof PyObject && (isMapping(value) || isListLike(value)) ? value.length?.() : undefined;
}

function itemSetter(container: Value, key: Value): Setter | undefined {
  const isMutable = Array.isArray(container) || (container instanceof PyObject && container.setItem !== undefined);
  return isMutable ? (value) => setItem(container, key, value) : undefined;
}

/** The public attributes of a Python object. A subclass of `Secret` keeps its value in one. */
function attributesOf(value: Value): (readonly [string, Value])[] {
  const attributes = value instanceof PyObject && value.foreign && value.getAttribute?.('__dict__');
  if (!attributes || !isMapping(attributes) || str(value) === '<secret>') return [];
  return Array.from(entriesOf(attributes), ([name, item]) => [str(name), item] as const).filter(
    ([name]) => !name.startsWith('_'),
  );
}

/** Users' objects may raise anything when they are looked into. */
function attempt<Result>(action: () => Result, otherwise: Result): Result {
  try {
    return action();
  } catch {
    return otherwise;
  }
}
