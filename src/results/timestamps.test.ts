import { expect, it } from 'vitest';
import { TIME } from './fixtures/results';
import {
  formatElapsed,
  formatLegacyTimestamp,
  parseTimestamp,
  timestampFormatter,
  timestampParser,
} from './timestamps';

it('formats times that go back and forth over a second', () => {
  const format = timestampFormatter();
  expect([TIME, TIME + 999_993, TIME + 999_994, TIME - 7].map(format)).toEqual([
    '2026-01-02T03:04:05.000006',
    '2026-01-02T03:04:05.999999',
    '2026-01-02T03:04:06.000000',
    '2026-01-02T03:04:04.999999',
  ]);
  expect(formatLegacyTimestamp(TIME + 42_000)).toBe('20260102 03:04:05.042');
});

it('formats durations', () => {
  expect([0, 42, 1e6, 61_000_500, -1500].map(formatElapsed)).toEqual([
    '0.000000',
    '0.000042',
    '1.000000',
    '61.000500',
    '-0.001500',
  ]);
});

it.each([
  ['2026-01-02T03:04:05.000006', TIME],
  ['2026-01-02 03:04:05', TIME - 6],
  ['20260102 03:04:05.250', TIME - 6 + 250_000],
  ['20260102-0304', TIME - 5_000_006],
  ['20260102', Date.UTC(2026, 0, 2) * 1000],
  ['2026-01-02T03:04:05.000006+02:00', TIME],
  ['2026-02-30T03:04:05.000006', undefined],
  ['2026-01-02T03:04:65.000006', undefined],
  ['2026-01-02T03:04:0x.000006', undefined],
  ['2026', undefined],
])('parses %s', (text, time) => {
  expect(parseTimestamp(text)).toBe(time);
  expect(timestampParser()(text)).toBe(time);
});
