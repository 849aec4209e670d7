/** The selections of `itertools`, in Python's order. Each advances a list of indices as an odometer does. */
import { PyTuple } from '../../values/containers/tuple';
import type { Value } from '../../values/value';

function pick(pool: readonly Value[], indices: readonly number[]): PyTuple {
  return new PyTuple(indices.map((index) => pool[index] ?? null));
}

export function* combinations(pool: readonly Value[], size: number): Iterable<Value> {
  if (size > pool.length) return;
  const indices = Array.from({ length: size }, (_, index) => index);
  for (;;) {
    yield pick(pool, indices);
    const place = indices.findLastIndex((index, at) => index < at + pool.length - size);
    if (place < 0) return;
    const next = (indices[place] ?? 0) + 1;
    for (let at = place; at < size; at++) indices[at] = next + at - place;
  }
}

export function* permutations(pool: readonly Value[], size: number): Iterable<Value> {
  if (size > pool.length) return;
  const indices: number[] = [];
  const isTaken = new Uint8Array(pool.length);
  for (let from = 0; ; ) {
    if (indices.length === size) yield pick(pool, indices);
    const free = indices.length === size ? -1 : isTaken.indexOf(0, from);
    if (free >= 0) {
      indices.push(free);
      isTaken[free] = 1;
      from = 0;
      continue;
    }
    const last = indices.pop();
    if (last === undefined) return;
    isTaken[last] = 0;
    from = last + 1;
  }
}

export function* product(pools: readonly (readonly Value[])[]): Iterable<Value> {
  if (pools.some((pool) => pool.length === 0)) return;
  const indices = pools.map(() => 0);
  for (;;) {
    yield new PyTuple(pools.map((pool, at) => pool[indices[at] ?? 0] ?? null));
    const place = pools.findLastIndex((pool, at) => (indices[at] ?? 0) < pool.length - 1);
    if (place < 0) return;
    indices[place] = (indices[place] ?? 0) + 1;
    indices.fill(0, place + 1);
  }
}
