import { expect, test } from 'vitest';
import { formatDuration, formatTimer, parseDuration } from './durations';

test.each([
  ['1.5', 1.5],
  [' -2 ', -2],
  ['1 min 30 secs', 90],
  ['1.5 MINUTES', 90],
  ['1w 1d 1h', 694_800],
  ['- 1 hour 2ms', -3600.002],
  ['5 μs', 0.000005],
  ['01:02:03.5', 3723.5],
  ['-1:30', -90],
])('%s is %d seconds', (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each(['', 'soon', '1 bad', '1s 2s', 's', '1s 2', '1:2:3:4'])('%j is no duration', (text) => {
  expect(parseDuration(text)).toBeUndefined();
});

test('durations are written in words, compactly and as a timer', () => {
  expect(formatDuration(0)).toBe('0 seconds');
  expect(formatDuration(90_061.001)).toBe('1 day 1 hour 1 minute 1 second 1 millisecond');
  expect(formatDuration(-120.5, { compact: true })).toBe('- 2min 500ms');
  expect(formatTimer(363_723.5)).toBe('101:02:03.500');
  expect(formatTimer(-59.6, { milliseconds: false })).toBe('-00:01:00');
});
