import { plural } from '../../text/wording';
import { isNumeric, orderNumbers } from '../compare';
import { overflowError, typeError } from '../errors';
import { isInteger } from '../expect';
import { defineFunction, defineMembers } from '../function';
import { integerRatio, truncate } from '../numbers/floats';
import { absolute, divideAndRound, floorDivide, floorModulo, nonZero, trueDivide } from '../numbers/integers';
import { messageTypeName, PyType } from '../types';
import { type BinaryOperator, type OrderOperator, PyObject, type UnaryOperator, type Value } from '../value';
import { clockAt, DAY, padded, SECOND } from './calendar';

const MAX_DAYS = 999_999_999n;

export class PyTimeDelta extends PyObject {
  readonly typeName = 'timedelta';
  readonly days: bigint;

  /** `microseconds` is the whole length. */
  constructor(readonly microseconds: bigint) {
    super();
    this.days = floorDivide(microseconds, DAY);
    if (absolute(this.days) > MAX_DAYS) throw overflowError(`days=${this.days}; must have magnitude <= ${MAX_DAYS}`);
  }

  static fromSeconds(seconds: number | bigint): PyTimeDelta {
    return Number.isInteger(seconds) ? new PyTimeDelta(BigInt(seconds) * SECOND) : fromUnits(0n, seconds);
  }

  totalSeconds(): number {
    return trueDivide(this.microseconds, SECOND);
  }

  /** Python's three fields, of which only the days can be negative. */
  fields(): { days: bigint; seconds: bigint; microseconds: bigint } {
    const rest = floorModulo(this.microseconds, DAY);
    return { days: this.days, seconds: rest / SECOND, microseconds: rest % SECOND };
  }

  override type(): PyType {
    return TIMEDELTA_TYPE;
  }

  override repr(): string {
    const given = Object.entries(this.fields()).filter(([, amount]) => amount !== 0n);
    return `datetime.timedelta(${given.map((field) => field.join('=')).join(', ') || 0})`;
  }

  override str(): string {
    const { hour, minute, second, microsecond } = clockAt(floorModulo(this.microseconds, DAY));
    const days = this.days ? `${this.days} day${plural(this.days)}, ` : '';
    return `${days}${hour}:${padded(minute)}:${padded(second)}${microsecond ? `.${padded(microsecond, 6)}` : ''}`;
  }

  override isTruthy(): boolean {
    return this.microseconds !== 0n;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyTimeDelta ? this.microseconds === other.microseconds : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return other instanceof PyTimeDelta ? orderNumbers(operator, this.microseconds, other.microseconds) : undefined;
  }

  override hashKey(): string {
    return `timedelta ${this.microseconds}`;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    const own = this.microseconds;
    if (other instanceof PyTimeDelta) return BETWEEN_DELTAS[operator]?.(own, other.microseconds);
    if (!isNumeric(other) || (reflected && operator !== '*')) return undefined;
    const [top, bottom] = typeof other === 'number' ? integerRatio(other) : [BigInt(other), 1n];
    if (operator === '*') return new PyTimeDelta(divideAndRound(own * top, bottom));
    if (operator === '/') return new PyTimeDelta(divideAndRound(own * bottom, nonZero(top)));
    return operator === '//' && isInteger(other) ? new PyTimeDelta(floorDivide(own, nonZero(top))) : undefined;
  }

  override unary(operator: UnaryOperator): Value | undefined {
    if (operator === '~') return undefined;
    return operator === '-' || (operator === 'abs' && this.days < 0n) ? new PyTimeDelta(-this.microseconds) : this;
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name) ?? constants(null, name);
  }
}

const BETWEEN_DELTAS: Partial<Record<BinaryOperator, (left: bigint, right: bigint) => Value>> = {
  '+': (left, right) => new PyTimeDelta(left + right),
  '-': (left, right) => new PyTimeDelta(left - right),
  '/': (left, right) => trueDivide(left, nonZero(right)),
  '//': (left, right) => floorDivide(left, nonZero(right)),
  '%': (left, right) => new PyTimeDelta(floorModulo(left, nonZero(right))),
};

const UNITS = {
  days: 864e8,
  seconds: 1e6,
  microseconds: 1,
  milliseconds: 1e3,
  minutes: 6e7,
  hours: 36e8,
  weeks: 6048e8,
};

/** Whole microseconds are summed exactly and the fractions of them rounded once, as CPython does. */
function fromUnits(...amounts: Value[]): PyTimeDelta {
  let [total, leftover] = [0n, 0];
  for (const [index, [unit, size]] of Object.entries(UNITS).entries()) {
    const amount = amounts[index];
    if (amount === undefined) continue;
    if (!isNumeric(amount))
      throw typeError(`unsupported type for timedelta ${unit} component: ${messageTypeName(amount)}`);
    const fraction = typeof amount === 'number' ? (amount % 1) * size : 0;
    total += (typeof amount === 'number' ? truncate(amount) : BigInt(amount)) * BigInt(size) + truncate(fraction);
    leftover += fraction % 1;
  }
  const [top, bottom] = integerRatio(leftover);
  return new PyTimeDelta(divideAndRound(total * bottom + top, bottom));
}

const members = defineMembers<PyTimeDelta>('timedelta', {
  days: (self) => self.days,
  seconds: (self) => self.fields().seconds,
  microseconds: (self) => self.fields().microseconds,
  'total_seconds()': (self) => self.totalSeconds(),
});

const constants = defineMembers<null>('timedelta', {
  min: () => new PyTimeDelta(-MAX_DAYS * DAY),
  max: () => new PyTimeDelta((MAX_DAYS + 1n) * DAY - 1n),
  resolution: () => new PyTimeDelta(1n),
});

export const TIMEDELTA_TYPE = new PyType('timedelta', {
  module: 'datetime',
  construct: defineFunction(`__new__(${Object.keys(UNITS).join('?, ')}?)`, fromUnits).call,
  attribute: (name) => constants(null, name),
});
