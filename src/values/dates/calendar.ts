import { overflowError, valueError } from '../errors';

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

export type Moment = Day & Clock;

export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0 };
export const SECOND = 1_000_000n;
export const DAY = 86_400n * SECOND;
/** The ordinal of 1970-01-01. The first day of the year 1 has the ordinal 1. */
const EPOCH_ORDINAL = 719_163;
const DAY_IN_MILLISECONDS = 86_400_000;
const DAYS_IN_400_YEARS = 146_097;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export function padded(number: number, width = 2): string {
  return String(number).padStart(width, '0');
}

export function toOrdinal({ year, month, day }: Day): number {
  // `Date.UTC` takes a year below 100 to be in the 1900s. The calendar repeats itself every 400 years.
  return Date.UTC(year + 400, month - 1, day) / DAY_IN_MILLISECONDS + EPOCH_ORDINAL - DAYS_IN_400_YEARS;
}

export function fromOrdinal(ordinal: number): Day {
  if (!(ordinal >= 1 && ordinal <= 3_652_059)) throw overflowError('date value out of range');
  const date = new Date((ordinal - EPOCH_ORDINAL) * DAY_IN_MILLISECONDS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Monday is 0. */
export function weekday(day: Day): number {
  return (toOrdinal(day) + 6) % 7;
}

export function dayOfYear(day: Day): number {
  return toOrdinal(day) - toOrdinal({ year: day.year, month: 1, day: 0 });
}

export function toIsoCalendar(day: Day): [year: number, week: number, weekday: number] {
  const thursday = fromOrdinal(toOrdinal(day) - weekday(day) + 3);
  return [thursday.year, Math.ceil(dayOfYear(thursday) / 7), weekday(day) + 1];
}

export function fromIsoCalendar(year: number, week: number, day: number): Day {
  const inFirstWeek = checkDay({ year, month: 1, day: 4 });
  if (week < 1 || week > toIsoCalendar({ year, month: 12, day: 28 })[1]) throw valueError(`Invalid week: ${week}`);
  if (day < 1 || day > 7) throw valueError(`Invalid weekday: ${day} (range is [1, 7])`);
  return fromOrdinal(toOrdinal(inFirstWeek) - weekday(inFirstWeek) + (week - 1) * 7 + day - 1);
}

function checkRange(name: string, value: number, lowest: number, highest: number): void {
  if (value < lowest || value > highest) throw valueError(`${name} must be in ${lowest}..${highest}, not ${value}`);
}

export function checkDay(fields: Day): Day {
  const { year, month, day } = fields;
  checkRange('year', year, 1, 9999);
  checkRange('month', month, 1, 12);
  const last =
    day >= 1 && day <= 28 ? 28 : toOrdinal({ year, month: month + 1, day: 0 }) - toOrdinal({ year, month, day: 0 });
  if (day < 1 || day > last)
    throw valueError(`day ${day} must be in range 1..${last} for month ${month} in year ${year}`);
  return fields;
}

export function checkClock({ hour, minute, second, microsecond }: Clock): void {
  checkRange('hour', hour, 0, 23);
  checkRange('minute', minute, 0, 59);
  checkRange('second', second, 0, 59);
  checkRange('microsecond', microsecond, 0, 999_999);
}

export function sinceMidnight({ hour, minute, second, microsecond }: Clock): bigint {
  return BigInt(((hour * 60 + minute) * 60 + second) * 1e6 + microsecond);
}

/** The time of day at a non-negative number of microseconds after a midnight. */
export function clockAt(microseconds: bigint): Clock {
  const seconds = Number((microseconds % DAY) / SECOND);
  const hour = Math.floor(seconds / 3600);
  const minute = Math.floor(seconds / 60) % 60;
  return { hour, minute, second: seconds % 60, microsecond: Number(microseconds % SECOND) };
}

/** Microseconds since 1970 on the moment's own wall clock. */
export function toWallTime(moment: Moment): bigint {
  return BigInt(toOrdinal(moment) - EPOCH_ORDINAL) * DAY + sinceMidnight(moment);
}

export function fromWallTime(microseconds: bigint): Moment {
  const total = microseconds + BigInt(EPOCH_ORDINAL) * DAY;
  return toMoment(fromOrdinal(Number(total / DAY)), clockAt(total));
}

export function toMoment({ year, month, day }: Day, { hour, minute, second, microsecond }: Clock): Moment {
  return { year, month, day, hour, minute, second, microsecond };
}
