import { typeError, valueError } from '../errors';
import { expectText } from '../expect';
import { defineFunction, defineMembers } from '../function';
import { absolute } from '../numbers/integers';
import { repr } from '../repr';
import { messageTypeName, PyType } from '../types';
import { PyObject, type Value } from '../value';
import { DAY } from './calendar';
import { writeOffset } from './iso';
import { PyTimeDelta } from './timedelta';

export class PyTimeZone extends PyObject {
  readonly typeName = 'timezone';

  /** `offset` is in microseconds ahead of UTC. */
  constructor(
    readonly offset: bigint,
    private readonly name?: string,
  ) {
    super();
    if (absolute(offset) < DAY) return;
    const limits = 'strictly between -timedelta(hours=24) and timedelta(hours=24)';
    throw valueError(`offset must be a timedelta ${limits}, not ${new PyTimeDelta(offset).repr()}`);
  }

  override type(): PyType {
    return TIMEZONE_TYPE;
  }

  override repr(): string {
    if (this.offset === 0n && this.name === undefined) return 'datetime.timezone.utc';
    const name = this.name === undefined ? '' : `, ${repr(this.name)}`;
    return `datetime.timezone(${new PyTimeDelta(this.offset).repr()}${name})`;
  }

  override str(): string {
    return this.name ?? `UTC${this.offset ? writeOffset(this.offset) : ''}`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyTimeZone ? other.offset === this.offset : undefined;
  }

  override hashKey(): string {
    return `timezone ${this.offset}`;
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

export const UTC = new PyTimeZone(0n);

export function zoneAt(offset: bigint | undefined): PyTimeZone | null {
  return offset === undefined ? null : offset === 0n ? UTC : new PyTimeZone(offset);
}

export function expectZone(value: Value): PyTimeZone | null {
  if (value === null || value instanceof PyTimeZone) return value;
  throw typeError(`tzinfo argument must be None or of a tzinfo subclass, not type '${messageTypeName(value)}'`);
}

const members = defineMembers<PyTimeZone>('timezone', {
  'utcoffset(dt, /)': (self) => new PyTimeDelta(self.offset),
  'tzname(dt, /)': (self) => self.str(),
  'dst(dt, /)': () => null,
});

export const TZINFO_TYPE = new PyType('tzinfo', { module: 'datetime' });

export const TIMEZONE_TYPE = new PyType('timezone', {
  module: 'datetime',
  base: TZINFO_TYPE,
  construct: defineFunction('timezone(offset, name?)', (offset, name) => {
    if (!(offset instanceof PyTimeDelta)) {
      throw typeError(`timezone() argument 1 must be datetime.timedelta, not ${messageTypeName(offset)}`);
    }
    if (name === undefined) return zoneAt(offset.microseconds);
    return new PyTimeZone(offset.microseconds, expectText(name, 'timezone() argument 2'));
  }).call,
  attribute: (name) => (name === 'utc' ? UTC : undefined),
});
