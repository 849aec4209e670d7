import { sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import { PyBytes } from '../../values/bytes';
import { Declined } from '../../values/declined';
import { indexError, typeError, valueError } from '../../values/errors';
import { expectFloat, expectIndex, expectInteger, isInteger } from '../../values/expect';
import { getItem, setItem } from '../../values/items';
import { isSequence, length, toList } from '../../values/iterate';
import { checkIntegerBits, checkItemCount } from '../../values/limits';
import { binary } from '../../values/operators';
import type { Value } from '../../values/value';
import { PyModule } from '../module';
import { MersenneTwister } from './mersenne-twister';
import { declineOptions } from './unsupported';

export function createRandom(): PyModule {
  const twister = new MersenneTwister(seedFrom(null));
  const below = (limit: number): bigint => twister.below(BigInt(limit));
  return new PyModule('random', {
    inC: {
      'random()': () => twister.fraction(),
      'getrandbits(k, /)': (count) => {
        if (expectIndex(count) < 0) throw valueError('Cannot convert negative int');
        checkIntegerBits(expectIndex(count));
        return twister.bits(expectIndex(count));
      },
    },
    inPython: {
      'Random.seed(a?, version?)': (seed = null, version?) => {
        declineOptions('random.seed', { version });
        twister.seed(seedFrom(seed));
        return null;
      },
      'Random.randint(a, b)': (low, high) => {
        const [first, last] = [expectInteger(low), expectInteger(high)];
        if (last < first) throw valueError(`empty range in randint(${first}, ${last})`);
        return first + twister.below(last - first + 1n);
      },
      'Random.randrange(start, stop?, step?)': (start, stop = null, step = 1n) =>
        randomInRange(twister, start, stop, step),
      'Random.uniform(a, b)': (low, high) => binary('+', low, binary('*', binary('-', high, low), twister.fraction())),
      'Random.choice(seq)': (items) => {
        if (length(items) === 0) throw indexError('Cannot choose from an empty sequence');
        return getItem(items, below(length(items)));
      },
      'Random.choices(population, weights?, *, cum_weights?, k?)': (
        items,
        weights = null,
        cumulative = null,
        count = 1n,
      ) => {
        checkItemCount(expectIndex(count));
        const pick = weightedPicker(length(items), weights, cumulative);
        return Array.from({ length: expectIndex(count) }, () => getItem(items, BigInt(pick(twister.fraction()))));
      },
      'Random.shuffle(x)': (items) => {
        for (let index = BigInt(length(items) - 1); index > 0n; index--) {
          const other = twister.below(index + 1n);
          const [moved, displaced] = [getItem(items, other), getItem(items, index)];
          setItem(items, index, moved);
          setItem(items, other, displaced);
        }
        return null;
      },
      'Random.sample(population, k, *, counts?)': (items, count, counts?) => {
        declineOptions('random.sample', { counts });
        return sample(twister, items, expectIndex(count));
      },
    },
  });
}

function seedFrom(seed: Value): bigint {
  if (isInteger(seed)) return BigInt(seed);
  if (seed === null) return BigInt(`0x${bytesToHex(crypto.getRandomValues(new Uint8Array(16)))}`);
  if (typeof seed === 'number') {
    if (Number.isSafeInteger(seed) && seed >= 0) return BigInt(seed);
    throw new Declined("'random.seed' with a fraction");
  }
  if (typeof seed !== 'string' && !(seed instanceof PyBytes)) {
    throw typeError('The only supported seed types are:\nNone, int, float, str, bytes, and bytearray.');
  }
  const data = typeof seed === 'string' ? new TextEncoder().encode(seed) : seed.data;
  return BigInt(`0x${bytesToHex(concatBytes(data, sha512(data)))}`);
}

function randomInRange(twister: MersenneTwister, start: Value, stop: Value, step: Value): bigint {
  const first = expectInteger(start);
  if (stop === null) {
    if (step !== 1n) throw typeError('Missing a non-None stop argument');
    if (first <= 0n) throw valueError('empty range for randrange()');
    return twister.below(first);
  }
  const [end, stride] = [expectInteger(stop), expectInteger(step)];
  if (stride === 0n) throw valueError('zero step for randrange()');
  const count = (end - first + stride + (stride > 0n ? -1n : 1n)) / stride;
  if (count <= 0n) throw valueError(`empty range in randrange(${first}, ${end}${stride === 1n ? '' : `, ${stride}`})`);
  return first + stride * twister.below(count);
}

/** Gives the index that a fraction in `[0, 1)` stands for. */
function weightedPicker(size: number, weights: Value, cumulative: Value): (fraction: number) => number {
  if (weights === null && cumulative === null) return (fraction) => Math.floor(fraction * size);
  if (weights !== null && cumulative !== null) throw typeError('Cannot specify both weights and cumulative weights');
  if (isInteger(weights)) throw typeError(`The number of choices must be a keyword argument: k=${weights}`);
  let running = 0;
  const accumulate = (weight: number): number => {
    running = weights === null ? weight : running + weight;
    return running;
  };
  const bounds = toList(weights ?? cumulative)
    .map(expectFloat)
    .map(accumulate);
  if (bounds.length !== size) throw valueError('The number of weights does not match the population');
  if (size === 0) throw indexError('list index out of range');
  if (running <= 0) throw valueError('Total of weights must be greater than zero');
  if (!Number.isFinite(running)) throw valueError('Total of weights must be finite');
  return (fraction) => {
    let [low, high] = [0, size - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (fraction * running < (bounds[middle] ?? 0)) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

function sample(twister: MersenneTwister, items: Value, count: number): Value[] {
  if (!isSequence(items)) throw typeError('Population must be a sequence.  For dicts or sets, use sorted(d).');
  const size = length(items);
  if (count < 0 || count > size) throw valueError('Sample larger than population or is negative');
  checkItemCount(count);
  // Python draws in two ways, and chooses between them by this estimate of a set's size.
  if (size <= 21 + (count > 5 ? 4 ** Math.ceil(Math.log(count * 3) / Math.log(4)) : 0)) {
    const pool = toList(items);
    return Array.from({ length: count }, () => {
      const index = Number(twister.below(BigInt(pool.length)));
      const item = pool[index] ?? null;
      pool[index] = pool.at(-1) ?? null;
      pool.pop();
      return item;
    });
  }
  const chosen = new Set<bigint>();
  while (chosen.size < count) chosen.add(twister.below(BigInt(size)));
  return Array.from(chosen, (index) => getItem(items, index));
}
