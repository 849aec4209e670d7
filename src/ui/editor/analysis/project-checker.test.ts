import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ProjectChecker } from './project-checker';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(diagnose) {
  const files = new Map(Object.entries({ 'a.resource': 'A', 'image.png': new Uint8Array(1), 'b.robot': 'B' }));
  const state = { status: 'starting', checked: new Map() };
  const checker = new ProjectChecker({
    client: { ask: async (question, path) => (question === 'outline' ? ['symbol'] : diagnose(path)) },
    currentProject: () => ({ files, openFile: 'b.robot' }),
    publish: (change) => Object.assign(state, change(state)),
  });
  return { checker, state };
}

test('a burst of changes is checked once, the open file first', async () => {
  const diagnose = vi.fn((path) => [path]);
  const { checker, state } = setUp(diagnose);
  for (let count = 0; count < 5; count++) checker.checkAfter(100);
  await vi.runAllTimersAsync();
  expect(diagnose.mock.calls).toEqual([['/project/b.robot'], ['/project/a.resource']]);
  expect(state).toEqual({
    status: 'ready',
    outline: { path: 'b.robot', symbols: ['symbol'] },
    checked: new Map([
      ['b.robot', { text: 'B', diagnostics: ['/project/b.robot'] }],
      ['a.resource', { text: 'A', diagnostics: ['/project/a.resource'] }],
    ]),
  });
});

test('an answer about text that has changed since is dropped', async () => {
  const { checker, state } = setUp(() => new Promise((resolve) => setTimeout(resolve, 50, ['old'])));
  checker.checkAfter(0);
  await vi.advanceTimersByTimeAsync(10);
  checker.checkAfter(1000);
  await vi.advanceTimersByTimeAsync(500);
  expect(state).toEqual({ status: 'starting', checked: new Map() });
});

test.each([
  [1, 'ready'],
  [2, 'failed'],
])('after %i missing answers in a row the status is %s', async (missing, status) => {
  let calls = 0;
  const { checker, state } = setUp(() => (++calls > missing ? [] : undefined));
  checker.checkAfter(0);
  await vi.runAllTimersAsync();
  expect(state.status).toBe(status);
});
