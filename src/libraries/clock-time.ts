/** Moments as `Get Time` and the keywords for modification times read and write them: whole seconds since 1970. */
import { normalizeText } from '../text/normalize';
import { getAttribute } from '../values/attributes';
import { call } from '../values/call';
import { readTimestamp } from '../values/dates/timestamp';
import { PyError, valueError } from '../values/errors';
import { str } from '../values/repr';
import { typeName } from '../values/types';
import type { Value } from '../values/value';
import { toSeconds } from './seconds';

const PARTS = ['year', 'month', 'day', 'hour', 'min', 'sec'];
const YEAR_10000 = Date.UTC(10_000, 0) / 1000;

/** Epoch seconds, a local timestamp, a datetime, or `NOW` or `UTC` with an optional `+ 1 day` or `- 2h`. */
export function readMoment(time: Value, nowInMilliseconds: number): number {
  if (typeName(time) === 'datetime') return Math.trunc(Number(call(getAttribute(time, 'timestamp'), [])));
  const text = str(time);
  const seconds = readEpoch(text) ?? readLocalTime(text) ?? readRelative(normalizeText(text), nowInMilliseconds / 1000);
  if (seconds === undefined) throw valueError(`Invalid time format '${text}'.`);
  if (!(Math.abs(seconds) < YEAR_10000)) throw valueError(`Time '${text}' is out of range.`);
  return Math.trunc(seconds);
}

function readEpoch(text: string): number | undefined {
  if (!/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text)) return undefined;
  if (Number(text) < 0) throw valueError(`Epoch time must be positive, got '${text}'.`);
  return Number(text);
}

/** Stricter than elsewhere about what stands between the digits, so that `NOW + 12345678s` is no timestamp. */
function readLocalTime(text: string): number | undefined {
  if (!/^[-_ :.T\d]+$/.test(text)) return undefined;
  try {
    return readTimestamp(text).timestamp();
  } catch (error) {
    if (error instanceof PyError) return undefined;
    throw error;
  }
}

/** An offset moves the wall clock, so a change to or from summer time on the way does not count. */
function readRelative(text: string, now: number): number | undefined {
  const [, base, sign, offset] = /^(now|utc)(?:([+-])(.+))?$/.exec(text) ?? [];
  if (base === undefined) return undefined;
  const shift = offset === undefined ? 0 : toSeconds(offset);
  const start = base === 'utc' ? now + zoneOffsetAt(now) : now;
  const shifted = sign === '-' ? start - shift : start + shift;
  return shifted + zoneOffsetAt(shifted) - zoneOffsetAt(start);
}

function zoneOffsetAt(seconds: number): number {
  return new Date(seconds * 1000).getTimezoneOffset() * 60;
}

/** The words in `format` choose the result: the epoch, some parts of the local time, or else a timestamp. */
export function formatMoment(seconds: number, format: string): Value {
  const wanted = format.toLowerCase();
  if (wanted.includes('epoch')) return BigInt(Math.trunc(seconds));
  const timestamp = new Date((seconds - zoneOffsetAt(seconds)) * 1000).toISOString().slice(0, 19).replace('T', ' ');
  const parts = timestamp.split(/\D/).filter((_, index) => wanted.includes(PARTS[index] ?? ''));
  return parts.length > 1 ? parts : (parts[0] ?? timestamp);
}
