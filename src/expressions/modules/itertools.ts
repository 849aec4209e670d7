import { call } from '../../values/call';
import { isSameOrEqual } from '../../values/compare';
import { PyTuple } from '../../values/containers/tuple';
import { valueError } from '../../values/errors';
import { expectIndex, isInteger } from '../../values/expect';
import { defineMembers } from '../../values/function';
import { iterate, PyIterator, toList } from '../../values/iterate';
import { checkItemCount } from '../../values/limits';
import { binary } from '../../values/operators';
import { repr } from '../../values/repr';
import type { Value } from '../../values/value';
import { keyFunction, predicate } from '../builtins/iteration';
import {
  filtered,
  type IteratorSource,
  type IteratorSources,
  iteratorOf,
  iteratorTypes,
  mapped,
} from '../builtins/iterator-type';
import { PyModule } from '../module';
import { combinations, permutations, product } from './combinatorics';
import { declineOptions } from './unsupported';

const SOURCES: IteratorSources = {
  'accumulate(iterable, func?, *, initial?)': (items, add = null, initial = null) =>
    accumulate(iterate(items), add, initial),
  'batched(iterable, n, *, strict?)': (items, size, strict?) => {
    declineOptions('itertools.batched', { strict });
    if (expectIndex(size) < 1) throw valueError('n must be at least one');
    return batches(iterate(items), expectIndex(size));
  },
  'chain(*iterables)': (...iterables) => chain(iterables),
  'combinations(iterable, r)': (items, size) => combinations(toList(items), selectionSize(size)),
  'permutations(iterable, r?)': (items, size = null) => {
    const pool = toList(items);
    return permutations(pool, size === null ? pool.length : selectionSize(size));
  },
  'product(*iterables, repeat?)': (repeat = 1n, ...iterables) => {
    const rounds = expectIndex(repeat);
    if (rounds < 0) throw valueError('repeat argument cannot be negative');
    const pools = iterables.map(toList);
    checkItemCount(pools.length * rounds);
    return product(Array.from({ length: pools.length * rounds }, (_, index) => pools[index % pools.length] ?? []));
  },
  'count(start?, step?)': (start = 0n, step = 1n) => count(start, step),
  'cycle(iterable, /)': (items) => cycle(iterate(items)),
  'repeat(object, times?)': (item, times?) =>
    repeat(item, times === undefined ? Number.POSITIVE_INFINITY : Math.max(expectIndex(times), 0)),
  'dropwhile(predicate, iterable, /)': (test, items) => {
    let isDropping = true;
    return filtered(iterate(items), (item) => {
      isDropping &&= predicate(test)(item);
      return !isDropping;
    });
  },
  'takewhile(predicate, iterable, /)': (test, items) => takeWhile(iterate(items), predicate(test)),
  'filterfalse(function, iterable, /)': (test, items) => filtered(iterate(items), (item) => !predicate(test)(item)),
  'groupby(iterable, key?)': (items, key = null) => groups(iteratorOf(iterate(items)), keyFunction(key)),
  'islice(iterable, start, stop?, step?, /)': (items, start, stop?, step = null) =>
    stop === undefined ? slice(items, null, start, null) : slice(items, start, stop, step),
  'pairwise(iterable, /)': (items) => pairs(iterate(items)),
  'starmap(function, iterable, /)': (change, items) => mapped(iterate(items), (item) => call(change, toList(item))),
  'zip_longest(*iterables, fillvalue?)': (fill = null, ...iterables) =>
    zipLongest(
      iterables.map((iterable) => iteratorOf(iterate(iterable))),
      fill,
    ),
};

export function createItertools(): PyModule {
  const chainMethods = defineMembers<(source: IteratorSource) => Value>('chain', {
    'from_iterable(iterable, /)': (make, iterables) => make(chain(iterate(iterables))),
  });
  return new PyModule('itertools', { inC: iteratorTypes(SOURCES, 'itertools', { chain: chainMethods }) });
}

function* chain(iterables: Iterable<Value>): Iterable<Value> {
  for (const iterable of iterables) yield* iterate(iterable);
}

function* accumulate(items: Iterable<Value>, add: Value, initial: Value): Iterable<Value> {
  let total: Value | undefined = initial ?? undefined;
  if (total !== undefined) yield total;
  for (const item of items) {
    if (total === undefined) total = item;
    else total = add === null ? binary('+', total, item) : call(add, [total, item]);
    yield total;
  }
}

function* batches(items: Iterable<Value>, size: number): Iterable<Value> {
  const batch: Value[] = [];
  for (const item of items) {
    checkItemCount(batch.push(item));
    if (batch.length === size) yield new PyTuple(batch.splice(0));
  }
  if (batch.length > 0) yield new PyTuple(batch);
}

function selectionSize(size: Value): number {
  if (expectIndex(size) < 0) throw valueError('r must be non-negative');
  return expectIndex(size);
}

function* cycle(items: Iterable<Value>): Iterable<Value> {
  const seen: Value[] = [];
  for (const item of items) {
    checkItemCount(seen.push(item));
    yield item;
  }
  while (seen.length > 0) yield* seen;
}

function count(start: Value, step: Value): IteratorSource {
  let next = start;
  return {
    *[Symbol.iterator]() {
      for (;;) {
        const value = next;
        next = binary('+', value, step);
        yield value;
      }
    },
    repr: () => `count(${repr(next)}${step === 1n ? '' : `, ${repr(step)}`})`,
  };
}

function repeat(item: Value, times: number): IteratorSource {
  let left = times;
  return {
    *[Symbol.iterator]() {
      while (left > 0) {
        left--;
        yield item;
      }
    },
    repr: () => `repeat(${repr(item)}${Number.isFinite(left) ? `, ${left}` : ''})`,
  };
}

function* takeWhile(items: Iterable<Value>, test: (item: Value) => boolean): Iterable<Value> {
  for (const item of items) {
    if (!test(item)) return;
    yield item;
  }
}

/** Groups share the source, so one that is not read before the next is asked for comes out empty. */
function* groups(source: Iterator<Value>, keyOf: (item: Value) => Value): Iterable<Value> {
  let pending: { item: Value; key: Value } | undefined;
  let round = 0;
  const peek = (): typeof pending => {
    const step = pending ? undefined : source.next();
    if (step && !step.done) pending = { item: step.value, key: keyOf(step.value) };
    return pending;
  };
  function* members(key: Value, ownRound: number): Iterable<Value> {
    while (round === ownRound) {
      const next = peek();
      if (!next || !isSameOrEqual(key, next.key)) return;
      pending = undefined;
      yield next.item;
    }
  }
  for (let first = peek(); first; first = peek()) {
    yield new PyTuple([first.key, new PyIterator('_grouper', members(first.key, round))]);
    const unread = iteratorOf(members(first.key, round));
    while (!unread.next().done);
    round++;
  }
}

function slice(items: Value, start: Value, stop: Value, step: Value): Iterable<Value> {
  const bound = (value: Value, fallback: number, least: number, refusal: string): number => {
    if (value !== null && (!isInteger(value) || Number(value) < least || Number(value) > 2 ** 63))
      throw valueError(refusal);
    return value === null ? fallback : Number(value);
  };
  const range = 'must be None or an integer: 0 <= x <= sys.maxsize.';
  const end = bound(stop, Number.POSITIVE_INFINITY, 0, `Stop argument for islice() ${range}`);
  const first = bound(start, 0, 0, `Indices for islice() ${range}`);
  const stride = bound(step, 1, 1, 'Step for islice() must be a positive integer or None.');
  const source = iteratorOf(iterate(items));
  function* picked(): Iterable<Value> {
    for (let index = 0; index < Math.max(first, end); index++) {
      const next = source.next();
      if (next.done) return;
      if (index >= first && (index - first) % stride === 0) yield next.value;
    }
  }
  return picked();
}

function* pairs(items: Iterable<Value>): Iterable<Value> {
  let previous: Value | undefined;
  for (const item of items) {
    if (previous !== undefined) yield new PyTuple([previous, item]);
    previous = item;
  }
}

function* zipLongest(iterators: readonly Iterator<Value>[], fill: Value): Iterable<Value> {
  for (;;) {
    const steps = iterators.map((iterator) => iterator.next());
    if (steps.every(({ done }) => done)) return;
    yield new PyTuple(steps.map((step) => (step.done ? fill : step.value)));
  }
}
