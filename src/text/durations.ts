import { normalizeText } from './normalize';
import { plural } from './wording';

/** Seconds in `1.5`, `1min 30s` or `01:30.5`, or `undefined` when the text is none of these. Not rounded. */
export function parseDuration(text: string): number | undefined {
  return parseNumber(text.trim()) ?? parseTimer(text) ?? parseUnits(normalizeText(text));
}

export function roundToMilliseconds(seconds: number): number {
  return Number(seconds.toFixed(3));
}

function parseNumber(text: string): number | undefined {
  const digits = text.replace(/(?<=\d)_(?=\d)/g, '');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined;
}

function parseTimer(text: string): number | undefined {
  const match = /^([+-])?(?:(\d+):)?(\d+):(\d+)(\.\d+)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours = '0', minutes, seconds, fraction = '0'] = match;
  const total = Number(minutes) * 60 + Number(seconds) + Number(hours) * 3600 + Number(fraction);
  return sign === '-' ? -total : total;
}

const UNITS: readonly (readonly [spelling: RegExp, toSeconds: (amount: number) => number])[] = [
  [/^(ns|nanoseconds?)$/, (amount) => amount / 1e9],
  [/^(us|μs|microseconds?)$/, (amount) => amount / 1e6],
  [/^(ms|millis(econds?)?|millisecs?)$/, (amount) => amount / 1e3],
  [/^(s|secs?|seconds?)$/, (amount) => amount],
  [/^(m|mins?|minutes?)$/, (amount) => amount * 60],
  [/^(h|hours?)$/, (amount) => amount * 3600],
  [/^(d|days?)$/, (amount) => amount * 86_400],
  [/^(w|weeks?)$/, (amount) => amount * 604_800],
];

function parseUnits(text: string): number | undefined {
  const negative = text.startsWith('-');
  const parts = (negative ? text.slice(1) : text).split(/(\p{L}+)/u);
  if (parts.length === 1 || parts.pop() !== '') return undefined;
  const amounts = new Map<number, number>();
  for (let index = 0; index < parts.length; index += 2) {
    const amount = parseNumber(parts[index] ?? '');
    const unit = UNITS.findIndex(([spelling]) => spelling.test(parts[index + 1] ?? ''));
    if (amount === undefined || unit < 0 || amounts.has(unit)) return undefined;
    amounts.set(unit, amount);
  }
  const total = UNITS.reduce((sum, [, toSeconds], unit) => sum + toSeconds(amounts.get(unit) ?? 0), 0);
  return negative ? -total : total;
}

const SHOWN_UNITS = [
  ['d', 'day', 86_400_000],
  ['h', 'hour', 3_600_000],
  ['min', 'minute', 60_000],
  ['s', 'second', 1000],
  ['ms', 'millisecond', 1],
] as const;

/** `1 minute 30 seconds`, or `1min 30s` when compact. */
export function formatDuration(seconds: number, { compact = false } = {}): string {
  let left = Math.round(Math.abs(seconds) * 1000);
  const parts: string[] = [];
  for (const [short, long, size] of SHOWN_UNITS) {
    const amount = Math.floor(left / size);
    left -= amount * size;
    if (amount > 0) parts.push(compact ? `${amount}${short}` : `${amount} ${long}${plural(amount)}`);
  }
  if (parts.length === 0) return compact ? '0s' : '0 seconds';
  return (seconds < 0 ? '- ' : '') + parts.join(' ');
}

/** `01:02:03.456`. */
export function formatTimer(seconds: number, { milliseconds = true } = {}): string {
  const total = milliseconds ? Math.round(Math.abs(seconds) * 1000) : Math.round(Math.abs(seconds)) * 1000;
  const pad = (amount: number, width = 2): string => String(Math.floor(amount)).padStart(width, '0');
  const clock = `${pad(total / 3_600_000)}:${pad((total / 60_000) % 60)}:${pad((total / 1000) % 60)}`;
  return `${seconds < 0 ? '-' : ''}${clock}${milliseconds ? `.${pad(total % 1000, 3)}` : ''}`;
}
