import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.unstubAllGlobals());

async function startWith(stored: string) {
  const getItem = (key: string) => (key === 'robopad.preferences' ? stored : null);
  vi.stubGlobal('window', { localStorage: { getItem } });
  vi.resetModules();
  return (await import('./preferences')).usePreferences.getState();
}

test('version 1 is read', async () => {
  expect(await startWith(readFileSync(new URL('fixtures/preferences-1.json', import.meta.url), 'utf8'))).toEqual({
    version: 1,
    theme: 'dark',
    paneSizes: { files: 15, editor: 45, results: 40 },
    hidesArgumentNames: true,
  });
});

test.each(['{', '{"version":2,"theme":"dark"}'])('%s gives the defaults', async (stored) => {
  expect(await startWith(stored)).toEqual({ version: 1, theme: 'system' });
});
