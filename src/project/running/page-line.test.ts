import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_BREATHS_AHEAD, PageLine } from './page-line';
import type { RunMessage } from './protocol';

function setUp() {
  const { port1: page, port2 } = new MessageChannel();
  const received: RunMessage[] = [];
  page.onmessage = ({ data }) => received.push(data);
  onTestFinished(() => page.close());
  return { page, received, line: new PageLine(port2) };
}

test('a run waits for a page that lags behind', async () => {
  const { page, received, line } = setUp();
  for (let breath = 0; breath < MAX_BREATHS_AHEAD; breath++) await line.keepPace();
  const goOn = vi.fn();
  const waiting = line.keepPace().then(goOn);
  await vi.waitFor(() => expect(received).toHaveLength(MAX_BREATHS_AHEAD + 1));
  expect(goOn).not.toHaveBeenCalled();
  page.postMessage({ id: 0, value: undefined });
  await waiting;
});

test('events go before a request, which gets its own reply or failure', async () => {
  const { page, received, line } = setUp();
  line.events.add({ kind: 'console', stream: 'stdout', text: 'a' });
  const first = line.request({ kind: 'package', name: 'first' });
  const second = line.request({ kind: 'package', name: 'second' });
  page.postMessage({ id: 1, value: 'source' });
  page.postMessage({ id: 0, failure: 'Offline.' });
  await Promise.all([expect(second).resolves.toBe('source'), expect(first).rejects.toThrow('Offline.')]);
  await vi.waitFor(() => expect(received.map(({ kind }) => kind)).toEqual(['events', 'request', 'request']));
});
