import { PyBytes } from '../bytes';
import { toBytes } from '../constructors';
import { PyTuple } from '../containers/tuple';
import { overflowError, valueError } from '../errors';
import { expectIndex, expectText } from '../expect';
import { defineMembers } from '../function';
import { checkIntegerBits } from '../limits';
import { integerRatio, isNegative } from '../numbers/floats';
import { absolute, bitLength, trueDivide } from '../numbers/integers';
import { toFloat } from '../numbers/numbers';
import { floatRepr } from '../repr';
import { isTruthy } from '../truth';
import type { Value } from '../value';

function inByteOrder(bigEndian: Uint8Array, order: Value): Uint8Array {
  if (order !== 'big' && order !== 'little') throw valueError("byteorder must be either 'little' or 'big'");
  return order === 'big' ? bigEndian : bigEndian.toReversed();
}

export const intMembers = defineMembers<bigint>('int', {
  real: (self) => self,
  imag: () => 0n,
  numerator: (self) => self,
  denominator: () => 1n,
  'conjugate()': (self) => self,
  'is_integer()': () => true,
  'as_integer_ratio()': (self) => new PyTuple([self, 1n]),
  'bit_length()': (self) => BigInt(bitLength(self)),
  'bit_count()': (self) => BigInt(absolute(self).toString(2).replaceAll('0', '').length),
  'to_bytes(length?, byteorder?, *, signed?)': (self, length = 1n, order = 'big', signed = false) => {
    const size = expectIndex(length);
    if (size < 0) throw valueError('length argument must be non-negative');
    checkIntegerBits(size * 8);
    if (self < 0n && !isTruthy(signed)) throw overflowError("can't convert negative int to unsigned");
    const unsigned = BigInt.asUintN(size * 8, self);
    if ((isTruthy(signed) ? BigInt.asIntN(size * 8, self) : unsigned) !== self) {
      throw overflowError('int too big to convert');
    }
    const digits = unsigned.toString(16).padStart(size * 2, '0');
    const data = new Uint8Array(size).map((_, index) => Number.parseInt(digits.slice(index * 2, index * 2 + 2), 16));
    return new PyBytes(inByteOrder(data, order));
  },
  'from_bytes(bytes, byteorder?, *, signed?)': (_, source, order = 'big', signed = false) => {
    const data = inByteOrder(toBytes(source), order);
    checkIntegerBits(data.length * 8);
    const unsigned = BigInt(`0x0${Array.from(data, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
    return isTruthy(signed) ? BigInt.asIntN(data.length * 8, unsigned) : unsigned;
  },
});

function floatToHex(value: number): string {
  if (!Number.isFinite(value)) return floatRepr(value);
  const sign = isNegative(value) ? '-' : '';
  if (value === 0) return `${sign}0x0.0p+0`;
  const [bits = 0n] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const biased = Number(bits >> 52n);
  const exponent = Math.max(biased, 1) - 1023;
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0');
  return `${sign}0x${biased ? 1 : 0}.${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}

function floatFromHex(text: string): number {
  if (/^\s*[-+]?(?:inf|infinity|nan)\s*$/i.test(text)) return toFloat(text);
  const [, sign, whole = '', fraction = '', power = '0'] =
    /^([-+])?(?:0x)?([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i.exec(text.trim()) ?? [];
  if (!whole && !fraction) throw valueError('invalid hexadecimal floating-point string');
  const exponent = Number(power) - 4 * fraction.length;
  checkIntegerBits(Math.abs(exponent));
  const [digits, scale] = [BigInt(`0x${whole}${fraction}`), 1n << BigInt(Math.abs(exponent))];
  const size = exponent < 0 ? trueDivide(digits, scale) : Number(digits * scale);
  if (size === Infinity) throw overflowError('hexadecimal value too large to represent as a float');
  return sign === '-' ? -size : size;
}

export const floatMembers = defineMembers<number>('float', {
  real: (self) => self,
  imag: () => 0,
  'conjugate()': (self) => self,
  'is_integer()': (self) => Number.isInteger(self),
  'as_integer_ratio()': (self) => new PyTuple(integerRatio(self)),
  'hex()': floatToHex,
  'fromhex(string, /)': (_, text) => floatFromHex(expectText(text)),
});
