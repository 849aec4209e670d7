import { Declined } from '../../values/declined';
import { expectInteger, isInteger } from '../../values/expect';
import { modularPower } from '../../values/numbers/integers';
import { round } from '../../values/numbers/numbers';
import { binary, divmod, unary } from '../../values/operators';
import type { Value } from '../../values/value';
import type { Members } from '../module';

export const NUMBERS: Members = {
  'abs(x, /)': (value) => unary('abs', value),
  'bin(integer, /)': (value) => inBase(value, 2, '0b'),
  'oct(integer, /)': (value) => inBase(value, 8, '0o'),
  'hex(integer, /)': (value) => inBase(value, 16, '0x'),
  'round(number, ndigits?)': (value, digits = null) => round(value, digits),
  'divmod(x, y, /)': divmod,
  'pow(base, exp, mod?)': (base, exponent, modulus = null) => {
    if (modulus === null) return binary('**', base, exponent);
    if (isInteger(base) && isInteger(exponent) && isInteger(modulus)) {
      return modularPower(BigInt(base), BigInt(exponent), BigInt(modulus));
    }
    throw new Declined("'pow' with a modulus for other values than integers");
  },
};

function inBase(value: Value, radix: number, prefix: string): string {
  return expectInteger(value).toString(radix).replace(/^-?/, `$&${prefix}`);
}
