import { md5, sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { expectBytes, PyBytes } from '../../values/bytes';
import { call } from '../../values/call';
import { orderNumbers } from '../../values/compare';
import { typeError, valueError } from '../../values/errors';
import { expectInteger } from '../../values/expect';
import { defineMembers } from '../../values/function';
import { builtinType, PyType } from '../../values/types';
import { type OrderOperator, PyObject, type Value } from '../../values/value';
import { readAttribute } from '../coverage';
import { PyModule } from '../module';
import { definePythonFunction } from '../python-function';
import { declineOptions, onlyText } from './unsupported';

const UUID_TYPE: PyType = new PyType('UUID', {
  module: 'uuid',
  construct: definePythonFunction('UUID(hex?, bytes?, bytes_le?, fields?, int?, version?)', construct).call,
});

class Uuid extends PyObject {
  readonly typeName = 'UUID';

  constructor(readonly value: bigint) {
    super();
  }

  get hex(): string {
    return this.value.toString(16).padStart(32, '0');
  }

  override type(): PyType {
    return UUID_TYPE;
  }

  override str(): string {
    return this.hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  override repr(): string {
    return `UUID('${this.str()}')`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof Uuid ? other.value === this.value : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return other instanceof Uuid ? orderNumbers(operator, this.value, other.value) : undefined;
  }

  override hashKey(): string {
    return this.repr();
  }

  override toInt(): bigint {
    return this.value;
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

const members = defineMembers<Uuid>('UUID', {
  hex: ({ hex }) => hex,
  int: ({ value }) => value,
  bytes: ({ hex }) => new PyBytes(hexToBytes(hex)),
  urn: (uuid) => `urn:uuid:${uuid.str()}`,
  version: ({ value }) => (((value >> 62n) & 3n) === 2n ? (value >> 76n) & 15n : null),
});

function construct(
  hex: Value = null,
  bytes: Value = null,
  littleEndian?: Value,
  fields?: Value,
  integer: Value = null,
  version: Value = null,
): Value {
  declineOptions('uuid.UUID', { bytes_le: littleEndian, fields });
  if ([hex, bytes, integer].filter((given) => given !== null).length !== 1) {
    throw typeError('one of the hex, bytes, bytes_le, fields, or int arguments must be given');
  }
  if (bytes !== null && expectBytes(bytes).data.length !== 16) throw valueError('bytes is not a 16-char string');
  const text = bytes === null ? hex : bytesToHex(expectBytes(bytes).data);
  const value = text === null ? expectInteger(integer) : fromHex(onlyText(text, 'uuid.UUID'));
  if (value >> 128n !== 0n) throw valueError('int is out of range (need a 128-bit value)');
  if (version === null) return new Uuid(value);
  if (expectInteger(version) < 1n || expectInteger(version) > 8n) throw valueError('illegal version number');
  return withVersion(value, expectInteger(version));
}

function fromHex(text: string): bigint {
  const digits = text
    .replaceAll('urn:', '')
    .replaceAll('uuid:', '')
    .replace(/^[{}]+|[{}]+$|-/g, '');
  if (digits.length !== 32) throw valueError('badly formed hexadecimal UUID string');
  return expectInteger(call(builtinType('int'), [digits, 16n]));
}

function withVersion(value: bigint, version: bigint): Uuid {
  return new Uuid((value & ~((3n << 62n) | (15n << 76n))) | (2n << 62n) | (version << 76n));
}

function fromBytes(data: Uint8Array, version: bigint): Uuid {
  return withVersion(BigInt(`0x${bytesToHex(data.subarray(0, 16))}`), version);
}

function qualified(namespace: Value, name: Value): Uint8Array {
  const encoded = typeof name === 'string' ? new TextEncoder().encode(name) : expectBytes(name).data;
  return concatBytes(expectBytes(readAttribute(namespace, 'bytes')).data, encoded);
}

export function createUuid(): PyModule {
  const namespace = (digit: number): Uuid => new Uuid(BigInt(`0x6ba7b81${digit}9dad11d180b400c04fd430c8`));
  return new PyModule('uuid', {
    inPython: {
      UUID: UUID_TYPE,
      NAMESPACE_DNS: namespace(0),
      NAMESPACE_URL: namespace(1),
      NAMESPACE_OID: namespace(2),
      NAMESPACE_X500: namespace(4),
      'uuid3(namespace, name)': (space, name) => fromBytes(md5(qualified(space, name)), 3n),
      'uuid4()': () => fromBytes(crypto.getRandomValues(new Uint8Array(16)), 4n),
      'uuid5(namespace, name)': (space, name) => fromBytes(sha1(qualified(space, name)), 5n),
    },
  });
}
