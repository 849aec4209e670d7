import { afterEach, expect, test, vi } from 'vitest';
import { MAX_MISSED_BEATS, watchPulse } from './pulse';

function watch() {
  vi.useFakeTimers();
  const port = { postMessage: vi.fn(() => port.onmessage()), onmessage: undefined, close: vi.fn() };
  const [end, onLost] = [new AbortController(), vi.fn()];
  watchPulse(port, end.signal, onLost);
  return { port, end, onLost };
}

afterEach(() => vi.useRealTimers());

test('the pulse is lost only after a row of missed beats', () => {
  const { port, onLost } = watch();
  vi.advanceTimersByTime(60_000);
  port.postMessage.mockImplementation(() => undefined);
  vi.advanceTimersByTime(MAX_MISSED_BEATS * 1000);
  expect(onLost).not.toHaveBeenCalled();
  vi.advanceTimersByTime(60_000);
  expect(onLost).toHaveBeenCalledOnce();
});

test('nothing is left running afterwards', () => {
  const { port, end } = watch();
  end.abort();
  expect([vi.getTimerCount(), port.close.mock.calls.length]).toEqual([0, 1]);
});
