import type { Timestamp } from '../../results/events';

/** A duration short enough for a narrow column: `0.4 ms`, `120 ms`, `3.25 s`, `2m 05s`, `1h 02m`. */
export function formatElapsed(microseconds: number): string {
  const milliseconds = microseconds / 1000;
  if (milliseconds < 0.05) return milliseconds > 0 ? '<0.1 ms' : '0 ms';
  if (milliseconds < 9.95) return `${Number(milliseconds.toFixed(1))} ms`;
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_995) return `${(milliseconds / 1000).toFixed(2)} s`;
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)}m ${twoDigits(seconds % 60)}s`;
  return `${Math.floor(seconds / 3600)}h ${twoDigits(Math.floor(seconds / 60) % 60)}m`;
}

function twoDigits(amount: number): string {
  return String(amount).padStart(2, '0');
}

/** `2026-03-01 14:05:09.123`. */
export function formatDateTime(time: Timestamp): string {
  const date = new Date(Math.floor(time / 1000));
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().replace('T', ' ').slice(0, -1);
}

/** `14:05:09.123`. */
export function formatClock(time: Timestamp): string {
  return formatDateTime(time).slice(-12);
}

/** `20,000`. */
export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
