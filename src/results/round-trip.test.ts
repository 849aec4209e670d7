import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_CHARACTERS, arbitraryResult, XML_CHARACTERS } from './fixtures/arbitrary-result';
import { eventsOf, storeOf, textOf } from './fixtures/results';
import { readResult } from './reading/read-result';
import { BatchDecoder } from './transfer/batch-decoder';
import { BatchEncoder } from './transfer/batch-encoder';
import { packedTransferables, packStore, unpackStore } from './transfer/packed-store';

const RUNS = { seed: 7, numRuns: 60 };

function* cut(bytes, size) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

it.each([
  ['xml', XML_CHARACTERS],
  ['json', ALL_CHARACTERS],
])('loses nothing in writing %s and reading it in pieces of any size', async (format, characters) => {
  const property = fc.asyncProperty(
    arbitraryResult(characters),
    fc.integer({ min: 1, max: 300 }),
    async (events, size) => {
      const bytes = new TextEncoder().encode(textOf(storeOf(events), format));
      const { store, notices } = await readResult(cut(bytes, size));
      expect(eventsOf(store)).toEqual(events);
      expect(notices).toEqual([]);
    },
  );
  await fc.assert(property, RUNS);
});

it('loses nothing in batches of any size', () => {
  const property = fc.property(arbitraryResult(ALL_CHARACTERS), fc.integer({ min: 1, max: 20 }), (events, size) => {
    const [encoder, decoder, received] = [new BatchEncoder(), new BatchDecoder(), []];
    const send = () => decoder.decode(structuredClone(encoder.take()), (event) => received.push(event));
    for (const event of events) {
      encoder.add(event);
      if (encoder.size === size) send();
    }
    send();
    expect(received).toEqual(events);
  });
  fc.assert(property, RUNS);
});

it('loses nothing in moving a whole store', () => {
  const property = fc.property(arbitraryResult(ALL_CHARACTERS), (events) => {
    const packed = packStore(storeOf(events));
    const moved = unpackStore(structuredClone(packed, { transfer: packedTransferables(packed) }));
    expect(eventsOf(moved)).toEqual(events);
  });
  fc.assert(property, RUNS);
});
