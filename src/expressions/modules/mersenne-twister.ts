import { absolute, bitLength } from '../../values/numbers/integers';

const SIZE = 624;
const SHIFT = 397;

/** MT19937, seeded and drawn from as CPython does, so that a seed gives Python's numbers. */
export class MersenneTwister {
  private readonly state = new Uint32Array(SIZE);
  private index = SIZE;

  constructor(seed: bigint) {
    this.seed(seed);
  }

  seed(seed: bigint): void {
    const digits = absolute(seed).toString(16);
    const key: number[] = [];
    for (let end = digits.length; end > 0; end -= 8)
      key.push(Number.parseInt(digits.slice(Math.max(0, end - 8), end), 16));
    const { state } = this;
    const spread = (index: number, factor: number): number => {
      const previous = this.word(index - 1);
      return Math.imul(previous ^ (previous >>> 30), factor);
    };
    state[0] = 19650218;
    for (let index = 1; index < SIZE; index++) state[index] = spread(index, 1812433253) + index;
    let index = 1;
    const mix = (factor: number, addend: number): void => {
      state[index] = (this.word(index) ^ spread(index, factor)) + addend;
      if (++index < SIZE) return;
      state[0] = this.word(SIZE - 1);
      index = 1;
    };
    for (let step = 0; step < Math.max(SIZE, key.length); step++) {
      mix(1664525, (key[step % key.length] ?? 0) + (step % key.length));
    }
    for (let step = 1; step < SIZE; step++) mix(1566083941, -index);
    state[0] = 0x80000000;
    this.index = SIZE;
  }

  /** In `[0, 1)`. */
  fraction(): number {
    return ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 53;
  }

  bits(count: number): bigint {
    if (count <= 32) return count === 0 ? 0n : BigInt(this.next() >>> (32 - count));
    // The low words are drawn first. Halving avoids copying the whole result for each word.
    const lowCount = 32 * Math.ceil(count / 64);
    const low = this.bits(lowCount);
    return (this.bits(count - lowCount) << BigInt(lowCount)) | low;
  }

  /** In `[0, limit)`. */
  below(limit: bigint): bigint {
    const count = bitLength(limit);
    let drawn = this.bits(count);
    while (drawn >= limit) drawn = this.bits(count);
    return drawn;
  }

  private next(): number {
    if (this.index >= SIZE) this.twist();
    let word = this.word(this.index++);
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  private twist(): void {
    for (let index = 0; index < SIZE; index++) {
      const joined = (this.word(index) & 0x80000000) | (this.word(index + 1) & 0x7fffffff);
      this.state[index] = this.word(index + SHIFT) ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    }
    this.index = 0;
  }

  private word(index: number): number {
    return this.state[index % SIZE] ?? 0;
  }
}
