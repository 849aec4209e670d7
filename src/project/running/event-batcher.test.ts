import { expect, test } from 'vitest';
import type { StartEvent } from '../../results/events';
import type { EventBatch } from '../../results/transfer/batch';
import { EventBatcher, MAX_BATCH_BYTES, MAX_EARLY_BATCHES, REFILL_MILLISECONDS } from './event-batcher';

const step = (): StartEvent => ({ kind: 'start', node: { type: 'GROUP', name: '' }, time: 0 });

function setUp() {
  const sent: EventBatch[] = [];
  const clock = { now: 0 };
  const batcher = new EventBatcher(
    (batch) => sent.push(batch),
    () => clock.now,
  );
  return { sent, clock, batcher };
}

test('a loop sends early only at first, while a new step still does', () => {
  const { sent, batcher } = setUp();
  const repeated = step();
  for (let round = 0; round < 2000; round++) batcher.add(repeated);
  expect(sent).toHaveLength(MAX_EARLY_BATCHES / 2);
  batcher.add(step());
  expect(sent).toHaveLength(MAX_EARLY_BATCHES / 2 + 1);
});

test('the allowance is bounded, and comes back with time', () => {
  const { sent, clock, batcher } = setUp();
  for (let round = 0; round < 1000; round++) batcher.add(step());
  expect(sent).toHaveLength(MAX_EARLY_BATCHES);
  clock.now = 10 * REFILL_MILLISECONDS;
  batcher.flush();
  for (let round = 0; round < 1000; round++) batcher.add(step());
  expect(sent).toHaveLength(MAX_EARLY_BATCHES + 1 + 10);
});

test('other events wait for a full batch or a flush, and nothing empty is sent', () => {
  const { sent, batcher } = setUp();
  batcher.add({ kind: 'console', stream: 'stdout', text: 'a' });
  expect(sent).toHaveLength(0);
  batcher.add({ kind: 'console', stream: 'stdout', text: 'b'.repeat(MAX_BATCH_BYTES) });
  batcher.flush();
  expect(sent.map(({ text }) => text.length)).toEqual([MAX_BATCH_BYTES + 1]);
});
