import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NO_PROGRESS, readProgress, writeProgress } from './progress';

const VERSION_1 = readFileSync(new URL('fixtures/progress-v1.json', import.meta.url), 'utf8').trim();

it('reads and writes version 1', () => {
  expect(readProgress(VERSION_1)).toEqual({ passed: true, hintsShown: 2 });
  expect(writeProgress(undefined, { passed: true, hintsShown: 2 })).toBe(VERSION_1);
});

it('adds to what another tab has stored, and takes nothing from it', () => {
  expect(readProgress(writeProgress(VERSION_1, { passed: false, hintsShown: 3 }))).toEqual({
    passed: true,
    hintsShown: 3,
  });
  expect(writeProgress(VERSION_1, NO_PROGRESS)).toBe(VERSION_1);
});

it.each([undefined, '', '{', '[]', '{"version":1,"passed":"yes","hintsShown":-1}'])(
  'starts afresh from %s',
  (stored) => {
    expect(readProgress(stored)).toEqual(NO_PROGRESS);
    expect(writeProgress(stored, { passed: true, hintsShown: 2 })).toBe(VERSION_1);
  },
);

it('leaves a record from a later version alone', () => {
  expect(writeProgress('{"version":2,"stars":3}', { passed: true, hintsShown: 0 })).toBeUndefined();
});
