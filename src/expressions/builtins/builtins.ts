import { PyBytes } from '../../values/bytes';
import { Declined } from '../../values/declined';
import { typeError, valueError } from '../../values/errors';
import { expectIndex, expectText } from '../../values/expect';
import { format } from '../../values/formatting/format';
import { length } from '../../values/iterate';
import { ascii, repr } from '../../values/repr';
import { isTruthy } from '../../values/truth';
import { builtinType, messageTypeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { Interpreter } from '../interpreter';
import { PyModule } from '../module';
import { exceptionTypes } from './exceptions';
import { ITERATION } from './iteration';
import { NUMBERS } from './numbers';
import { REFLECTION } from './reflection';
import { ELLIPSIS } from './singletons';

const TYPES = 'bool bytearray bytes complex dict float frozenset int list object range set slice str tuple type';

export function createBuiltins(interpreter: Interpreter): PyModule {
  return new PyModule('builtins', {
    inC: {
      ...Object.fromEntries(TYPES.split(' ').map((name) => [name, builtinType(name)])),
      ...exceptionTypes(),
      ...ITERATION,
      ...NUMBERS,
      ...REFLECTION,
      Ellipsis: ELLIPSIS,
      'len(obj, /)': (value) => BigInt(length(value)),
      'repr(obj, /)': (value) => repr(value),
      'ascii(obj, /)': ascii,
      'format(value, format_spec?, /)': (value, spec = '') => format(value, expectText(spec, 'format() argument 2')),
      'chr(i, /)': (value) => {
        const code = expectIndex(value);
        if (code < 0 || code > 0x10ffff) throw valueError('chr() arg not in range(0x110000)');
        return String.fromCodePoint(code);
      },
      'ord(c, /)': ordinal,
      '__import__(name, globals?, locals?, fromlist?, level?)': (name, _globals, _locals, from = null, level = 0n) => {
        if (isTruthy(level)) throw new Declined('a relative import');
        if (typeof name !== 'string') throw typeError('module name must be a string');
        const [root, leaf] = interpreter.importModule(name);
        return isTruthy(from) ? leaf : root;
      },
    },
  });
}

/** Python's `ord`. */
export function ordinal(value: Value): bigint {
  if (typeof value !== 'string' && !(value instanceof PyBytes)) {
    throw typeError(`ord() expected string of length 1, but ${messageTypeName(value)} found`);
  }
  const size = length(value);
  if (size !== 1) throw typeError(`ord() expected a character, but string of length ${size} found`);
  return BigInt((typeof value === 'string' ? value.codePointAt(0) : value.data[0]) ?? 0);
}
