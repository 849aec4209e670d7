import fc from 'fast-check';
import { expect, it } from 'vitest';
import { eventsOf, keyword, log, step, storeOf, suite, test } from '../fixtures/results';
import { ResultStore } from '../store/result-store';
import { BatchDecoder, MalformedBatchError } from './batch-decoder';
import { BatchEncoder } from './batch-encoder';
import { packStore, unpackStore } from './packed-store';

function encode(events) {
  const encoder = new BatchEncoder();
  events.forEach(encoder.add);
  return encoder.take();
}

function decode(batch) {
  const events = [];
  new BatchDecoder().decode(batch, (event) => events.push(event));
  return events;
}

it('carries what only a live run has', () => {
  const events = suite('S', 'PASS', step({ type: 'ITERATION', assign: [], source: '/a', line: 3 }), [
    { kind: 'console', text: 'hi', stream: 'stderr' },
    { kind: 'arguments', values: ['1', ''] },
    { kind: 'comparison', first: 'a', second: 'b' },
    { kind: 'traceback', text: 'File "a.py"' },
    { kind: 'error', level: 'ERROR', text: 'bad', html: false, time: undefined, source: '/a', line: 2 },
  ]);
  events.push({ ...events.pop(), node: { ...events[0].node, doc: 'changed' } });
  expect(decode(encode(events))).toEqual(events);
});

it('sends a node once and gives the same object each time', () => {
  const again = keyword('Repeated');
  const batch = encode(suite('S', 'PASS', again, again));
  const events = decode(batch);
  expect(batch.text.split('Repeated')).toHaveLength(2);
  expect(events[3].node).toBe(events[1].node);
});

it('leaves out fields that a node should not have', () => {
  expect(decode(encode(suite('S', 'PASS', step({ type: 'BREAK', extra: 1 }))))[1].node).toEqual({ type: 'BREAK' });
});

it.each([
  [null, 'no batch'],
  [{ numbers: [0], text: '' }, 'no batch'],
  [{ numbers: Float64Array.of(9), text: '' }, 'an unknown kind of event'],
  [{ numbers: Float64Array.of(0, 5, 0), text: '' }, 'an unknown node'],
  [{ numbers: Float64Array.of(4, 5, 0), text: 'hi' }, 'a text outside its batch'],
  [{ numbers: Float64Array.of(5, 1e9), text: '' }, 'a list longer than its batch'],
  [{ numbers: Float64Array.of(2, 0), text: '' }, 'an event is cut short'],
  [encode(suite('S', 'PASS').slice(1)), 'an end without a start'],
  [encode(test('T')), 'a misplaced TEST'],
  [encode([...suite('S', 'PASS'), ...suite('S', 'PASS')]), 'a second root'],
  [encode(suite('S', 'PASS', keyword({ args: [1] }))), 'an invalid node'],
  [encode([{ ...log('x')[0], time: Infinity }]), 'a time out of range'],
])('rejects malformed batch %#', (batch, cause) => {
  expect(() => decode(batch)).toThrow(new MalformedBatchError(cause));
});

it('throws nothing else, whichever number is damaged', () => {
  const batch = encode(suite('S', 'PASS', test('T', 'FAIL:no', keyword('K', 'PASS', log('hi')))));
  const number = fc.oneof(fc.integer({ min: -4, max: 12 }), fc.double());
  const property = fc.property(fc.nat(batch.numbers.length - 1), number, (index, value) => {
    try {
      new BatchDecoder().decode({ ...batch, numbers: batch.numbers.with(index, value) }, new ResultStore().add);
    } catch (error) {
      expect(error).toBeInstanceOf(MalformedBatchError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('moves texts that fill several pages', () => {
  const events = suite('S', 'PASS', test('T', 'PASS', ...[...'abcde'].map((letter) => log(letter.repeat(2 ** 19)))));
  expect(eventsOf(unpackStore(packStore(storeOf(events))))).toEqual(events);
});
