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
  const digits = text.includes('_') ? text.replace(/(?<=\d)_(?=\d)/g, '') : text;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined;
}

function parseTimer(text: string): number | undefined {
  const match = /^([+-])?(?:(\d+):)?(\d+):(\d+)(\.\d+)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours = '0', minutes, seconds, fraction = '0'] = match;
  const total = Number(minutes) * 60 + Number(seconds) + Number(hours) * 3600 + Number(fraction);
  return sign === '-' ? -total : total;
}

/** From the smallest, which is the order in which the amounts are summed. */
const UNITS: readonly { readonly spellings: string; toSeconds(amount: number): number }[] = [
  { spellings: 'ns nanosecond nanoseconds', toSeconds: (amount) => amount / 1e9 },
  { spellings: 'us μs microsecond microseconds', toSeconds: (amount) => amount / 1e6 },
  { spellings: 'ms millis millisec millisecs millisecond milliseconds', toSeconds: (amount) => amount / 1e3 },
  { spellings: 's sec secs second seconds', toSeconds: (amount) => amount },
  { spellings: 'm min mins minute minutes', toSeconds: (amount) => amount * 60 },
  { spellings: 'h hour hours', toSeconds: (amount) => amount * 3600 },
  { spellings: 'd day days', toSeconds: (amount) => amount * 86_400 },
  { spellings: 'w week weeks', toSeconds: (amount) => amount * 604_800 },
];
const UNIT_INDICES: ReadonlyMap<string | undefined, number> = new Map(
  UNITS.flatMap(({ spellings }, index) => spellings.split(' ').map((spelling) => [spelling, index])),
);
const AMOUNT_AND_UNIT = /([^a-zμ]+)([a-zμ]+)/y;

function parseUnits(text: string): number | undefined {
  const negative = text.startsWith('-');
  const seconds: (number | undefined)[] = [];
  AMOUNT_AND_UNIT.lastIndex = negative ? 1 : 0;
  do {
    const match = AMOUNT_AND_UNIT.exec(text);
    const amount = parseNumber(match?.[1] ?? '');
    const unit = UNIT_INDICES.get(match?.[2]);
    if (amount === undefined || unit === undefined || seconds[unit] !== undefined) return undefined;
    seconds[unit] = UNITS[unit]?.toSeconds(amount);
  } while (AMOUNT_AND_UNIT.lastIndex < text.length);
  const total = seconds.reduce<number>((sum, part = 0) => sum + part, 0);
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
