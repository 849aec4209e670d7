import { expect, test } from 'vitest';
import { MESSAGES_IN_BURST, MessageAllowance } from './message-allowance';

function countTaken(times: number[]): number {
  const allowance = new MessageAllowance();
  return times.filter((time) => allowance.take(time)).length;
}

test('a steady pace is allowed for ever', () => {
  expect(countTaken(Array.from({ length: 100_000 }, (_, index) => index / 2))).toBe(100_000);
});

test('a burst is limited, however long the quiet before it', () => {
  expect(countTaken([0, ...Array(2 * MESSAGES_IN_BURST).fill(3_600_000)])).toBe(1 + MESSAGES_IN_BURST);
});
