import { NamedTuple } from '../containers/named-tuple';
import { expectFloat, expectIndex, expectText, isInteger } from '../expect';
import type { Member } from '../function';
import { integerRatio, truncate } from '../numbers/floats';
import { divideAndRound } from '../numbers/integers';
import type { Value } from '../value';
import { type Day, dayOfYear, type Moment, SECOND, toIsoCalendar, toOrdinal, weekday } from './calendar';
import { strftime } from './strftime';
import type { PyTimeZone } from './timezone';

export function dayFromArguments(year: Value, month: Value, day: Value): Day {
  return { year: expectIndex(year), month: expectIndex(month), day: expectIndex(day) };
}

/** The day that the arguments of `replace` give, where those left out keep the fields of `old`. */
export function replacedDay(
  old: Day,
  year: Value = BigInt(old.year),
  month: Value = BigInt(old.month),
  day: Value = BigInt(old.day),
): Day {
  return dayFromArguments(year, month, day);
}

/** A timestamp in seconds as microseconds. */
export function instantFromTimestamp(timestamp: Value): bigint {
  if (isInteger(timestamp)) return BigInt(timestamp) * SECOND;
  const seconds = expectFloat(timestamp);
  return truncate(seconds) * SECOND + divideAndRound(...integerRatio((seconds % 1) * 1e6));
}

/** Python's `time.struct_time`. */
export function timeTuple(moment: Moment, daylightSaving = -1): NamedTuple {
  const { year, month, day, hour, minute, second } = moment;
  const names = 'year mon mday hour min sec wday yday isdst'.split(' ').map((name) => `tm_${name}`);
  const fields = [year, month, day, hour, minute, second, weekday(moment), dayOfYear(moment), daylightSaving];
  return new NamedTuple('time.struct_time', names, fields.map(BigInt));
}

/** What `date` and `datetime` have in common. */
export const DAY_MEMBERS: Record<string, Member<Moment & { readonly zone?: PyTimeZone | null }>> = {
  year: (self) => BigInt(self.year),
  month: (self) => BigInt(self.month),
  day: (self) => BigInt(self.day),
  'weekday()': (self) => BigInt(weekday(self)),
  'isoweekday()': (self) => BigInt(weekday(self) + 1),
  'toordinal()': (self) => BigInt(toOrdinal(self)),
  'isocalendar()': (self) =>
    new NamedTuple('datetime.IsoCalendarDate', ['year', 'week', 'weekday'], toIsoCalendar(self).map(BigInt)),
  'timetuple()': (self) => timeTuple(self),
  'ctime()': (self) => strftime('%c', self),
  'strftime(format)': (self, format) => strftime(expectText(format, 'strftime() argument 1'), self, self.zone),
};
