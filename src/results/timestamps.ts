import type { Timestamp } from './events';

const THREE_DIGITS = Array.from({ length: 1000 }, (_, value) => String(value).padStart(3, '0'));

function sixDigits(microseconds: number): string {
  // Times are floats, and so are their differences until they are told otherwise.
  const whole = microseconds | 0;
  const last = whole % 1000;
  return (THREE_DIGITS[(whole - last) / 1000] ?? '') + (THREE_DIGITS[last] ?? '');
}

/** `2026-12-20T06:04:15.058322`. */
export function formatTimestamp(time: Timestamp): string {
  const second = Math.floor(time / 1e6);
  return new Date(second * 1000).toISOString().slice(0, 20) + sixDigits(time - second * 1e6);
}

/** A `formatTimestamp` for times that come in order: it works out the date once for each second. */
export function timestampFormatter(): (time: Timestamp) => string {
  let secondStart = Number.NaN;
  let prefix = '';
  return (time) => {
    if (!(time >= secondStart && time < secondStart + 1e6)) {
      secondStart = Math.floor(time / 1e6) * 1e6;
      prefix = formatTimestamp(time).slice(0, 20);
    }
    return prefix + sixDigits(time - secondStart);
  };
}

/** `20261220 06:04:15.058`, as outputs had it before Robot Framework 7. */
export function formatLegacyTimestamp(time: Timestamp): string {
  return formatTimestamp(time).slice(0, 23).replaceAll('-', '').replace('T', ' ');
}

/** Microseconds as seconds with six decimals. */
export function formatElapsed(elapsed: number): string {
  if (elapsed < 0) return `-${formatElapsed(-elapsed)}`;
  if (elapsed < 1e6) return `0.${sixDigits(elapsed)}`;
  const seconds = Math.floor(elapsed / 1e6);
  return `${seconds}.${sixDigits(elapsed - seconds * 1e6)}`;
}

export function toTimestamp(date: Date): Timestamp {
  return (date.getTime() - date.getTimezoneOffset() * 60_000) * 1000;
}

/** Reads `YYYY-MM-DD hh:mm:ss.ffffff`, in which separators are optional and the time may stop anywhere. */
export function parseTimestamp(text: string): Timestamp | undefined {
  const digits = text.replace(/(?<=:\d\d(\.\d+)?)(Z|[+-]\d\d:\d\d)$/, '').replace(/[-_:. T]/g, '');
  if (!/^\d{8,}$/.test(digits)) return undefined;
  const padded = digits.padEnd(20, '0');
  const date = padded.replace(/^(....)(..)(..)(..)(..)(..).*/, '$1-$2-$3T$4:$5:$6');
  const milliseconds = Date.parse(`${date}Z`);
  // Dates such as the 30th of February would roll over.
  if (Number.isNaN(milliseconds) || !new Date(milliseconds).toISOString().startsWith(date)) return undefined;
  return milliseconds * 1000 + Number(padded.slice(14, 20));
}

/** A `parseTimestamp` for the times of an output file: it works out the date once for each minute. */
export function timestampParser(): (text: string) => Timestamp | undefined {
  let minute = '';
  let start: Timestamp | undefined;
  return (text) => {
    // Both formats end in `:ss.` and three or six digits.
    const colon = text.length === 26 ? 16 : 14;
    const inMinute = text.length === 26 || text.length === 21 ? microsecondsAfter(text, colon) : Number.NaN;
    if (!(inMinute < 60e6)) return parseTimestamp(text);
    if (text.slice(0, colon) !== minute) {
      minute = text.slice(0, colon);
      start = parseTimestamp(minute);
    }
    return start === undefined ? undefined : start + inMinute;
  };
}

function microsecondsAfter(text: string, colon: number): number {
  if (text[colon] !== ':' || text[colon + 3] !== '.') return Number.NaN;
  let value = 0;
  for (let index = colon + 1; index < colon + 10; index++) {
    if (index === colon + 3) continue;
    const digit = index < text.length ? text.charCodeAt(index) - 48 : 0;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : Number.NaN;
  }
  return value;
}
