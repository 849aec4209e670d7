import { orderNumbers } from '../compare';
import { valueError } from '../errors';
import { expectIndex, expectText } from '../expect';
import { defineFunction, defineMembers } from '../function';
import { PyType } from '../types';
import { type BinaryOperator, type OrderOperator, PyObject, type Value } from '../value';
import {
  checkDay,
  DAY,
  type Day,
  fromIsoCalendar,
  fromOrdinal,
  fromWallTime,
  MIDNIGHT,
  type Moment,
  toOrdinal,
} from './calendar';
import { DAY_MEMBERS, dayFromArguments, instantFromTimestamp, replacedDay } from './day-members';
import { invalidIso, readIsoDay, writeIsoDay } from './iso';
import { currentInstant, localOffset } from './local-zone';
import { strftime } from './strftime';
import { strptime } from './strptime';
import { PyTimeDelta } from './timedelta';

/** A `date`. Unlike in Python, `PyDateTime` does not extend it. */
export class PyDate extends PyObject {
  readonly typeName = 'date';

  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {
    super();
    checkDay(this);
  }

  static of({ year, month, day }: Day): PyDate {
    return new PyDate(year, month, day);
  }

  atMidnight(): Moment {
    return { year: this.year, month: this.month, day: this.day, ...MIDNIGHT };
  }

  override type(): PyType {
    return DATE_TYPE;
  }

  override repr(): string {
    return `datetime.date(${this.year}, ${this.month}, ${this.day})`;
  }

  override str(): string {
    return writeIsoDay(this);
  }

  override format(spec: string): string {
    return spec ? strftime(spec, this.atMidnight()) : this.str();
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyDate ? toOrdinal(this) === toOrdinal(other) : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return other instanceof PyDate ? orderNumbers(operator, toOrdinal(this), toOrdinal(other)) : undefined;
  }

  override hashKey(): string {
    return this.repr();
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    const subtracting = operator === '-' && !reflected;
    if (subtracting && other instanceof PyDate)
      return new PyTimeDelta(BigInt(toOrdinal(this) - toOrdinal(other)) * DAY);
    if (!(other instanceof PyTimeDelta) || (operator !== '+' && !subtracting)) return undefined;
    return PyDate.of(fromOrdinal(toOrdinal(this) + Number(subtracting ? -other.days : other.days)));
  }

  override getAttribute(name: string): Value | undefined {
    return members(this.atMidnight(), name) ?? classMembers(null, name);
  }
}

const members = defineMembers<Moment>('date', {
  ...DAY_MEMBERS,
  'isoformat()': writeIsoDay,
  'replace(year?, month?, day?)': (self, ...fields) => PyDate.of(replacedDay(self, ...fields)),
});

function localDay(instant: bigint): PyDate {
  return PyDate.of(fromWallTime(instant + localOffset(instant)));
}

const classMembers = defineMembers<null>('date', {
  min: () => new PyDate(1, 1, 1),
  max: () => new PyDate(9999, 12, 31),
  resolution: () => new PyTimeDelta(DAY),
  'today()': () => localDay(currentInstant()),
  'fromtimestamp(timestamp, /)': (_, timestamp) => localDay(instantFromTimestamp(timestamp)),
  'fromordinal(ordinal, /)': (_, ordinal) => {
    if (expectIndex(ordinal) < 1) throw valueError('ordinal must be >= 1');
    return PyDate.of(fromOrdinal(expectIndex(ordinal)));
  },
  'fromisocalendar(year, week, day)': (_, year, week, day) =>
    PyDate.of(fromIsoCalendar(expectIndex(year), expectIndex(week), expectIndex(day))),
  'fromisoformat(string, /)': (_, value) => {
    const text = expectText(value, 'fromisoformat: argument');
    const [day, rest] = readIsoDay(text) ?? [];
    if (!day || rest) throw invalidIso(text);
    return PyDate.of(day);
  },
  'strptime(string, format, /)': (_, text, format) =>
    PyDate.of(strptime(expectText(text, 'strptime() argument 1'), expectText(format, 'strptime() argument 2'))[0]),
});

export const DATE_TYPE = new PyType('date', {
  module: 'datetime',
  construct: defineFunction('function(year, month, day)', (year, month, day) =>
    PyDate.of(dayFromArguments(year, month, day)),
  ).call,
  attribute: (name) => classMembers(null, name),
});
