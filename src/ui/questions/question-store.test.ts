import { expect, test, vi } from 'vitest';
import { askUser, useQuestions } from './question-store';

function ask(message: string) {
  const [waiting, stop] = [new AbortController(), vi.fn()];
  return { waiting, stop, answer: askUser({ kind: 'pause', message }, { waiting: waiting.signal, stop }) };
}

const shown = () => useQuestions.getState().open[0];

test('questions of several runs take turns, and each concerns only its own run', async () => {
  const [first, second, third] = ['first', 'second', 'third'].map(ask);
  second.waiting.abort();
  expect(shown().question.message).toBe('first');
  shown().answer(true);
  expect(await first.answer).toBe(true);
  shown().stopRun();
  expect([first, second, third].map(({ stop }) => stop.mock.calls.length)).toEqual([0, 0, 1]);
  expect(shown()).toBeUndefined();
});
