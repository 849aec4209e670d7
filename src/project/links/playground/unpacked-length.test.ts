import fc from 'fast-check';
import LZString from 'lz-string';
import { expect, test } from 'vitest';
import { unpackedLength } from './unpacked-length';

const SEEDED = { seed: 7, numRuns: 300 };

test('it is the length of any text that lz-string packed', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), fc.nat(40), (piece, times) => {
    const text = piece.repeat(times);
    expect(unpackedLength(LZString.compressToEncodedURIComponent(text))).toBe(text.length);
  });
  fc.assert(property, SEEDED);
});

test('when it measures a damaged link, lz-string makes no more than that', () => {
  const link = LZString.compressToEncodedURIComponent('abcabcabc ö€ abababab'.repeat(9));
  const property = fc.property(fc.nat(link.length), fc.string({ maxLength: 2 }), (at, noise) => {
    const damaged = link.slice(0, at) + noise + link.slice(at + 1);
    const length = unpackedLength(damaged);
    fc.pre(length !== undefined);
    expect(LZString.decompressFromEncodedURIComponent(damaged).length).toBeLessThanOrEqual(length);
  });
  fc.assert(property, SEEDED);
});
