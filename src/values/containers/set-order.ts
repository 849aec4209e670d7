const LINEAR_PROBES = 9;
const HASH_MODULUS = 2n ** 61n - 1n;

/**
 * The order in which CPython's hash table holds these integers after they were added one by one. Suites rely on it
 * without knowing, as in `list({3, 1, 2})`. The order of other items is random or varies there, so nothing can.
 */
export function inTableOrder(integers: Iterable<bigint>): bigint[] {
  let table = new Array<bigint | undefined>(8);
  let count = 0;
  for (const integer of integers) {
    insert(table, integer);
    if (++count * 5 < (table.length - 1) * 3) continue;
    const larger = new Array<bigint | undefined>(2 ** (Math.floor(Math.log2(count * (count > 50_000 ? 2 : 4))) + 1));
    for (const kept of table) if (kept !== undefined) insert(larger, kept);
    table = larger;
  }
  return table.filter((slot) => slot !== undefined);
}

function insert(table: (bigint | undefined)[], integer: bigint): void {
  const mask = BigInt(table.length - 1);
  const hash = integer % HASH_MODULUS;
  let perturbation = BigInt.asUintN(64, hash === -1n ? -2n : hash);
  for (let slot = perturbation & mask; ; slot = (slot * 5n + 1n + perturbation) & mask) {
    const first = Number(slot);
    const last = first + LINEAR_PROBES < table.length ? first + LINEAR_PROBES : first;
    for (let index = first; index <= last; index++) {
      if (table[index] !== undefined) continue;
      table[index] = integer;
      return;
    }
    perturbation >>= 5n;
  }
}
