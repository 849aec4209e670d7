import { type PyError, valueError } from '../errors';
import { absolute } from '../numbers/integers';
import { repr } from '../repr';
import { type Clock, clockAt, type Day, fromIsoCalendar, padded, sinceMidnight } from './calendar';

export function writeIsoDay({ year, month, day }: Day): string {
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

const TIMESPEC_LENGTHS = new Map(
  Object.entries({ hours: 2, minutes: 5, seconds: 8, milliseconds: 12, microseconds: 15 }),
);

export function writeIsoClock({ hour, minute, second, microsecond }: Clock, timespec = 'auto'): string {
  const length = timespec === 'auto' ? (microsecond ? 15 : 8) : TIMESPEC_LENGTHS.get(timespec);
  if (length === undefined) throw valueError('Unknown timespec value');
  return `${padded(hour)}:${padded(minute)}:${padded(second)}.${padded(microsecond, 6)}`.slice(0, length);
}

/** `+02:00` for an offset in microseconds, and nothing for none. */
export function writeOffset(offset: bigint | undefined): string {
  if (offset === undefined) return '';
  return (offset < 0n ? '-' : '+') + writeIsoClock(clockAt(absolute(offset))).replace(/:00$/, '');
}

export function invalidIso(text: string): PyError {
  return valueError(`Invalid isoformat string: ${repr(text)}`);
}

/** The day that `text` starts with, and what follows it. */
export function readIsoDay(text: string): [day: Day, rest: string] | undefined {
  const [all, year, , month, day, week, weekday = 1] =
    /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?)/.exec(text) ?? [];
  if (all === undefined) return undefined;
  const fields = week
    ? fromIsoCalendar(Number(year), Number(week), Number(weekday))
    : { year: Number(year), month: Number(month), day: Number(day) };
  return [fields, text.slice(all.length)];
}

function readClock(text: string): Clock | undefined {
  const [all, hour, , minute = 0, second = 0, fraction = ''] =
    /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?$/.exec(text) ?? [];
  const microsecond = Number(fraction.slice(0, 6).padEnd(6, '0'));
  return all ? { hour: Number(hour), minute: Number(minute), second: Number(second), microsecond } : undefined;
}

export function readOffset(text: string): bigint | undefined {
  if (text === 'Z') return 0n;
  const clock = readClock(text.slice(1));
  return clock && sinceMidnight(clock) * (text.startsWith('-') ? -1n : 1n);
}

export function readIsoClock(text: string): [clock: Clock, offset?: bigint] | undefined {
  const split = text.search(/[-+Z]|$/);
  const [clock, offset] = [readClock(text.slice(0, split)), readOffset(text.slice(split))];
  return clock && (offset !== undefined || split === text.length) ? [clock, offset] : undefined;
}
