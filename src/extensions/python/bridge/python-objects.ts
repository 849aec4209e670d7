/** Stand-ins for the objects that stay in Python. Each of their operations is a call to `robopad.objects`. */
import { type Entry, PyDict } from '../../../values/containers/dict';
import { PyTuple } from '../../../values/containers/tuple';
import { toList } from '../../../values/iterate';
import { str } from '../../../values/repr';
import { builtinType, PyType } from '../../../values/types';
import { PyObject, type Value } from '../../../values/value';

/** What the objects of one Python class can do. */
export interface Shape {
  readonly name: string;
  readonly traits: readonly string[];
}

/** `undefined` stands for Python's "there is none": no such attribute, no more items, `NotImplemented`. */
export type Operate = (operation: string, ...args: Value[]) => Value | undefined;

type Operations = Partial<Omit<PyObject, 'typeName' | 'foreign'>> & ThisType<PyObject>;

function commonOperations(operate: Operate): Operations {
  const text = (operation: string, ...args: Value[]): string => str(operate(operation, ...args) ?? '');
  const verdict = (answer: Value | undefined): boolean | undefined => (answer === undefined ? answer : answer === true);
  return {
    type() {
      const type = operate('type_of', this);
      return type instanceof PyType ? type : builtinType('object');
    },
    repr() {
      return text('repr_of', this);
    },
    str() {
      return text('str_of', this);
    },
    format(spec) {
      return text('format_as', this, spec);
    },
    isTruthy() {
      return operate('is_true', this) === true;
    },
    equals(other) {
      return verdict(operate('compare', '==', this, other));
    },
    order(operator, other) {
      return verdict(operate('compare', operator, this, other));
    },
    binary(operator, other, reflected) {
      return reflected ? operate('binary', operator, other, this) : operate('binary', operator, this, other);
    },
    unary(operator) {
      return operate('unary', operator, this);
    },
    round(digits) {
      return operate('round_to', this, digits ?? null) ?? null;
    },
    copy(copyItem) {
      // Only a deep copy replaces a list with another.
      const probe: Value = [];
      return operate('copy_of', this, copyItem !== undefined && copyItem(probe) !== probe) ?? null;
    },
    getAttribute(name) {
      return operate('get_attribute', this, name);
    },
    setAttribute(name, value) {
      operate('set_attribute', this, name, value);
    },
  };
}

function operationsByTrait(operate: Operate): Readonly<Record<string, Operations>> {
  return {
    sequence: { collection: 'sequence' },
    mapping: { collection: 'mapping' },
    set: { collection: 'set' },
    plain: {
      plain() {
        return operate('plain_of', this) ?? null;
      },
    },
    __call__: {
      call(positional, named) {
        return operate('call', this, new PyTuple(positional), new PyDict(named)) ?? null;
      },
    },
    __hash__: {
      hashKey() {
        const key = operate('hash_key', this);
        if (key instanceof PyTuple) return { equalText: str(key.items[0] ?? '') };
        return typeof key === 'bigint' || typeof key === 'number' ? key : `python ${str(key ?? '')}`;
      },
    },
    __int__: {
      toInt() {
        return BigInt(str(operate('int_of', this) ?? 0n));
      },
    },
    __float__: {
      toFloat() {
        return Number(operate('float_of', this));
      },
    },
    __len__: {
      length() {
        return Number(operate('length', this));
      },
    },
    __iter__: {
      *iterate() {
        if (this.length) return yield* toList(operate('items_of', this) ?? []);
        const iterator = operate('iterator_of', this) ?? null;
        for (let item = operate('next_of', iterator); item !== undefined; item = operate('next_of', iterator)) {
          yield item;
        }
      },
    },
    __contains__: {
      contains(item) {
        return operate('contains', this, item) === true;
      },
    },
    __getitem__: {
      getItem(key) {
        return operate('get_item', this, key) ?? null;
      },
    },
    __setitem__: {
      setItem(key, value) {
        operate('set_item', this, key, value);
      },
    },
    __delitem__: {
      deleteItem(key) {
        operate('delete_item', this, key);
      },
    },
  };
}

/** An object of a subclass of `dict` passes for a dictionary everywhere, but its entries stay in Python. */
function dictionaryClass(name: string, operate: Operate): new () => PyObject {
  return class extends PyDict {
    override readonly typeName = name;

    override get size(): number {
      return this.length();
    }

    override get(key: Value): Value | undefined {
      return this.has(key) ? this.getItem(key) : undefined;
    }

    override has(key: Value): boolean {
      return this.contains(key);
    }

    override set(key: Value, value: Value): void {
      this.setItem(key, value);
    }

    override delete(key: Value): boolean {
      const had = this.has(key);
      if (had) this.deleteItem(key);
      return had;
    }

    override clear(): void {
      for (const key of this.keys()) this.deleteItem(key);
    }

    override entries(): IterableIterator<Entry> {
      const pairs = toList(operate('entries_of', this) ?? []).map(toList);
      return pairs.map(([key = null, value = null]): Entry => [key, value]).values();
    }
  };
}

/** `type` is given for an object that is itself a class. */
export type CreateStandIn = (type?: ConstructorParameters<typeof PyType>) => PyObject;

export function standInFactory({ name, traits }: Shape, operate: Operate): CreateStandIn {
  const byTrait = operationsByTrait(operate);
  const operations = Object.assign({ foreign: true }, commonOperations(operate), ...traits.map((t) => byTrait[t]));
  const StandIn = traits.includes('dict')
    ? dictionaryClass(name, operate)
    : class extends PyObject {
        readonly typeName = name;
      };
  Object.assign(StandIn.prototype, operations);
  const { collection } = operations;
  // The base class's own `collection` field would hide the prototype's.
  return (type) =>
    type ? Object.assign(new PyType(...type), operations) : Object.assign(new StandIn(), { collection });
}
