import { typeError } from '../errors';
import { expectIndex, expectText } from '../expect';
import { defineFunction, defineMembers } from '../function';
import { trueDivide } from '../numbers/integers';
import { messageTypeName, PyType } from '../types';
import type { BinaryOperator, Value } from '../value';
import {
  checkDay,
  clockAt,
  DAY,
  type Day,
  fromIsoCalendar,
  fromOrdinal,
  fromWallTime,
  MIDNIGHT,
  type Moment,
  SECOND,
  sinceMidnight,
  toMoment,
  toOrdinal,
  toWallTime,
} from './calendar';
import { DATE_TYPE, PyDate } from './date';
import { DAY_MEMBERS, dayFromArguments, instantFromTimestamp, replacedDay, timeTuple } from './day-members';
import { invalidIso, readIsoClock, readIsoDay, writeIsoDay } from './iso';
import { currentInstant, localInstant, localOffset, localZoneName } from './local-zone';
import { strftime } from './strftime';
import { strptime } from './strptime';
import { CLOCK_MEMBERS, CLOCK_PARAMETERS, PyTime, replacedTime, ZonedClock } from './time';
import { PyTimeDelta } from './timedelta';
import { expectZone, PyTimeZone, zoneAt } from './timezone';

export class PyDateTime extends ZonedClock {
  readonly typeName = 'datetime';
  readonly year: number;
  readonly month: number;
  readonly day: number;

  /** The fields of the time default to zero. */
  constructor(fields: Day & Partial<Moment>, zone: PyTimeZone | null = null, fold = 0) {
    const { year, month, day } = checkDay(fields);
    const { hour = 0, minute = 0, second = 0, microsecond = 0 } = fields;
    super({ hour, minute, second, microsecond }, zone, fold);
    this.year = year;
    this.month = month;
    this.day = day;
  }

  static combine(day: Day, time: ZonedClock, zone = time.zone): PyDateTime {
    return new PyDateTime(toMoment(day, time), zone, time.fold);
  }

  /** At `instant` microseconds since 1970, in `zone` or else in local time. */
  static fromInstant(instant: bigint, zone: PyTimeZone | null = null): PyDateTime {
    const wallTime = instant + (zone?.offset ?? localOffset(instant));
    return new PyDateTime(fromWallTime(wallTime), zone, Number(!zone && localInstant(wallTime) !== instant));
  }

  static fromTimestamp(seconds: Value, zone: PyTimeZone | null = null): PyDateTime {
    return PyDateTime.fromInstant(instantFromTimestamp(seconds), zone);
  }

  /** Python's `datetime.strptime`. */
  static parse(text: string, format: string): PyDateTime {
    const [moment, offset] = strptime(text, format);
    return new PyDateTime(moment, zoneAt(offset));
  }

  static fromIsoFormat(text: string): PyDateTime {
    const [day, rest] = readIsoDay(text) ?? [];
    const [clock, offset] = rest ? (readIsoClock(rest.slice(1)) ?? []) : [MIDNIGHT];
    if (!day || !clock) throw invalidIso(text);
    const endOfDay = clock.hour === 24 && sinceMidnight(clock) === DAY;
    return new PyDateTime(endOfDay ? fromOrdinal(toOrdinal(checkDay(day)) + 1) : toMoment(day, clock), zoneAt(offset));
  }

  wallTime(): bigint {
    return toWallTime(this);
  }

  /** Microseconds since 1970 in UTC. */
  instant(): bigint {
    return this.zone ? this.position() : localInstant(this.wallTime(), this.fold);
  }

  timestamp(): number {
    return trueDivide(this.instant(), SECOND);
  }

  plus(microseconds: bigint): PyDateTime {
    return new PyDateTime(fromWallTime(this.wallTime() + microseconds), this.zone);
  }

  isoFormat(separator = 'T', timespec?: string): string {
    return writeIsoDay(this) + separator + this.isoClock(timespec);
  }

  override type(): PyType {
    return DATETIME_TYPE;
  }

  override repr(): string {
    return `datetime.datetime(${this.year}, ${this.month}, ${this.day}, ${this.clockArguments()})`;
  }

  override str(): string {
    return this.isoFormat(' ');
  }

  override format(spec: string): string {
    return spec ? strftime(spec, this, this.zone) : this.str();
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '+' && other instanceof PyTimeDelta) return this.plus(other.microseconds);
    if (operator !== '-' || reflected) return undefined;
    if (other instanceof PyTimeDelta) return this.plus(-other.microseconds);
    if (!(other instanceof PyDateTime)) return undefined;
    if (!this.zone !== !other.zone) throw typeError("can't subtract offset-naive and offset-aware datetimes");
    return new PyTimeDelta(this.position() - other.position());
  }

  override getAttribute(name: string): Value | undefined {
    const member = members(this, name);
    return member === undefined ? classMembers(null, name) : member;
  }
}

const members = defineMembers<PyDateTime>('datetime', {
  ...DAY_MEMBERS,
  ...CLOCK_MEMBERS,
  'date()': (self) => PyDate.of(self),
  'time()': (self) => new PyTime(self, null, self.fold),
  'timetz()': (self) => new PyTime(self, self.zone, self.fold),
  'timestamp()': (self) => self.timestamp(),
  'utctimetuple()': (self) => timeTuple(self.plus(-(self.zone?.offset ?? 0n)), 0),
  'isoformat(sep?, timespec?)': (self, separator = 'T', timespec = 'auto') =>
    self.isoFormat(expectText(separator), expectText(timespec)),
  [`replace(year?, month?, day?, ${CLOCK_PARAMETERS})`]: (self, year, month, day, ...time) =>
    PyDateTime.combine(replacedDay(self, year, month, day), replacedTime(self, ...time)),
  'astimezone(tz?)': (self, zone = null) => {
    const instant = self.instant();
    return PyDateTime.fromInstant(
      instant,
      expectZone(zone) ?? new PyTimeZone(localOffset(instant), localZoneName(instant)),
    );
  },
});

const classMembers = defineMembers<null>('datetime', {
  min: () => new PyDateTime({ year: 1, month: 1, day: 1 }),
  max: () => new PyDateTime({ year: 9999, month: 12, day: 31, ...clockAt(DAY - 1n) }),
  resolution: () => new PyTimeDelta(1n),
  'now(tz?)': (_, zone = null) => PyDateTime.fromInstant(currentInstant(), expectZone(zone)),
  'today()': () => PyDateTime.fromInstant(currentInstant()),
  'utcnow()': () => new PyDateTime(fromWallTime(currentInstant())),
  'fromtimestamp(timestamp, tz?)': (_, seconds, zone = null) => PyDateTime.fromTimestamp(seconds, expectZone(zone)),
  'utcfromtimestamp(timestamp, /)': (_, seconds) => new PyDateTime(fromWallTime(instantFromTimestamp(seconds))),
  'fromordinal(ordinal, /)': (_, ordinal) => new PyDateTime(fromOrdinal(expectIndex(ordinal))),
  'fromisocalendar(year, week, day)': (_, year, week, day) =>
    new PyDateTime(fromIsoCalendar(expectIndex(year), expectIndex(week), expectIndex(day))),
  'fromisoformat(string, /)': (_, text) => PyDateTime.fromIsoFormat(expectText(text, 'fromisoformat: argument')),
  'strptime(string, format, /)': (_, text, format) =>
    PyDateTime.parse(expectText(text, 'strptime() argument 1'), expectText(format, 'strptime() argument 2')),
  'combine(date, time, tzinfo?)': (_, day, time, zone) => {
    if (!(day instanceof PyDate || day instanceof PyDateTime)) {
      throw typeError(`combine() argument 1 must be datetime.date, not ${messageTypeName(day)}`);
    }
    if (!(time instanceof PyTime))
      throw typeError(`combine() argument 2 must be datetime.time, not ${messageTypeName(time)}`);
    return PyDateTime.combine(day, time, zone === undefined ? zone : expectZone(zone));
  },
});

export const DATETIME_TYPE = new PyType('datetime', {
  module: 'datetime',
  base: DATE_TYPE,
  construct: defineFunction(`function(year, month, day, ${CLOCK_PARAMETERS})`, (year, month, day, ...time) =>
    PyDateTime.combine(checkDay(dayFromArguments(year, month, day)), replacedTime(new PyTime(MIDNIGHT), ...time)),
  ).call,
  attribute: (name) => classMembers(null, name),
});
