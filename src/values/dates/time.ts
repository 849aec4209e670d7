import { orderNumbers } from '../compare';
import { typeError, valueError } from '../errors';
import { expectIndex, expectText } from '../expect';
import { defineFunction, defineMembers, type Member } from '../function';
import { PyType } from '../types';
import { type OrderOperator, PyObject, type Value } from '../value';
import { type Clock, checkClock, clockAt, DAY, MIDNIGHT, sinceMidnight } from './calendar';
import { invalidIso, readIsoClock, writeIsoClock, writeOffset } from './iso';
import { strftime } from './strftime';
import { strptime } from './strptime';
import { PyTimeDelta } from './timedelta';
import { expectZone, type PyTimeZone, zoneAt } from './timezone';

/** What `time` and `datetime` have in common: a time of day, perhaps in a zone. */
export abstract class ZonedClock extends PyObject {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;

  constructor(
    clock: Clock,
    readonly zone: PyTimeZone | null = null,
    readonly fold = 0,
  ) {
    super();
    checkClock(clock);
    if (fold !== 0 && fold !== 1) throw valueError(`fold must be either 0 or 1, not ${fold}`);
    this.hour = clock.hour;
    this.minute = clock.minute;
    this.second = clock.second;
    this.microsecond = clock.microsecond;
  }

  /** Microseconds on the object's own clock. */
  abstract wallTime(): bigint;

  /** Microseconds on a scale that is the same for all zones. */
  protected position(): bigint {
    return this.wallTime() - (this.zone?.offset ?? 0n);
  }

  protected clockArguments(): string {
    const count = this.microsecond ? 4 : this.second ? 3 : 2;
    const fields = [this.hour, this.minute, this.second, this.microsecond].slice(0, count).join(', ');
    return `${fields}${this.zone ? `, tzinfo=${this.zone.repr()}` : ''}${this.fold ? ', fold=1' : ''}`;
  }

  protected isoClock(timespec?: string): string {
    return writeIsoClock(this, timespec) + writeOffset(this.zone?.offset);
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof ZonedClock ? other.hashKey() === this.hashKey() : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    if (!(other instanceof ZonedClock) || other.typeName !== this.typeName) return undefined;
    if (!this.zone !== !other.zone) throw typeError(`can't compare offset-naive and offset-aware ${this.typeName}s`);
    return orderNumbers(operator, this.position(), other.position());
  }

  override hashKey(): string {
    return `${this.typeName} ${this.zone !== null} ${this.position()}`;
  }
}

export class PyTime extends ZonedClock {
  readonly typeName = 'time';

  wallTime(): bigint {
    return sinceMidnight(this);
  }

  isoFormat(timespec?: string): string {
    return this.isoClock(timespec);
  }

  strftime(format: string): string {
    return strftime(format, { year: 1900, month: 1, day: 1, ...clockAt(this.wallTime()) }, this.zone);
  }

  override type(): PyType {
    return TIME_TYPE;
  }

  override repr(): string {
    return `datetime.time(${this.clockArguments()})`;
  }

  override str(): string {
    return this.isoFormat();
  }

  override format(spec: string): string {
    return spec ? this.strftime(spec) : this.str();
  }

  override getAttribute(name: string): Value | undefined {
    const member = members(this, name);
    return member === undefined ? classMembers(null, name) : member;
  }
}

export const CLOCK_PARAMETERS = 'hour?, minute?, second?, microsecond?, tzinfo?, *, fold?';

/** The time that arguments for `CLOCK_PARAMETERS` give, where those left out keep the fields of `old`. */
export function replacedTime(
  old: ZonedClock,
  ...[hour, minute, second, microsecond, zone = old.zone, fold]: Value[]
): PyTime {
  const field = (given: Value | undefined, kept: number): number => (given === undefined ? kept : expectIndex(given));
  const clock = {
    hour: field(hour, old.hour),
    minute: field(minute, old.minute),
    second: field(second, old.second),
    microsecond: field(microsecond, old.microsecond),
  };
  return new PyTime(clock, expectZone(zone), field(fold, old.fold));
}

export const CLOCK_MEMBERS: Record<string, Member<ZonedClock>> = {
  hour: (self) => BigInt(self.hour),
  minute: (self) => BigInt(self.minute),
  second: (self) => BigInt(self.second),
  microsecond: (self) => BigInt(self.microsecond),
  fold: (self) => BigInt(self.fold),
  tzinfo: (self) => self.zone,
  'utcoffset()': ({ zone }) => zone && new PyTimeDelta(zone.offset),
  'tzname()': ({ zone }) => zone?.str() ?? null,
  'dst()': () => null,
};

const members = defineMembers<PyTime>('time', {
  ...CLOCK_MEMBERS,
  [`replace(${CLOCK_PARAMETERS})`]: replacedTime,
  'isoformat(timespec?)': (self, timespec = 'auto') => self.isoFormat(expectText(timespec)),
  'strftime(format)': (self, format) => self.strftime(expectText(format, 'strftime() argument 1')),
});

const classMembers = defineMembers<null>('time', {
  min: () => new PyTime(MIDNIGHT),
  max: () => new PyTime(clockAt(DAY - 1n)),
  resolution: () => new PyTimeDelta(1n),
  'fromisoformat(string, /)': (_, value) => {
    const text = expectText(value, 'fromisoformat: argument');
    const [clock, offset] = readIsoClock(text.replace(/^T/, '')) ?? [];
    if (!clock) throw invalidIso(text);
    return new PyTime(sinceMidnight(clock) === DAY && clock.hour === 24 ? MIDNIGHT : clock, zoneAt(offset));
  },
  'strptime(string, format, /)': (_, text, format) => {
    const [clock, offset] = strptime(
      expectText(text, 'strptime() argument 1'),
      expectText(format, 'strptime() argument 2'),
    );
    return new PyTime(clock, zoneAt(offset));
  },
});

export const TIME_TYPE = new PyType('time', {
  module: 'datetime',
  construct: defineFunction(`function(${CLOCK_PARAMETERS})`, (...fields) =>
    replacedTime(new PyTime(MIDNIGHT), ...fields),
  ).call,
  attribute: (name) => classMembers(null, name),
});
