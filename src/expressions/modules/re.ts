import { PyBytes } from '../../values/bytes';
import { equals, order } from '../../values/compare';
import { typeError, valueError } from '../../values/errors';
import { expectIndex } from '../../values/expect';
import { binary } from '../../values/operators';
import { escapePattern } from '../../values/regex/escape';
import { FLAGS_BY_LETTER, FLAGS_BY_NAME } from '../../values/regex/flags';
import { MATCH_TYPE } from '../../values/regex/match';
import { compilePattern, PATTERN_TYPE, PyPattern } from '../../values/regex/pattern';
import { builtinType, PyType } from '../../values/types';
import { type BinaryOperator, type OrderOperator, PyObject, plainOf, type Value } from '../../values/value';
import { callMethod } from '../call-method';
import { type Members, PyModule } from '../module';
import { onlyText } from './unsupported';

const FLAG_ORDER = ['ASCII', 'IGNORECASE', 'LOCALE', 'UNICODE', 'MULTILINE', 'DOTALL', 'VERBOSE'];
const FLAG_TYPE = new PyType('RegexFlag', { module: 're', base: builtinType('int') });

/** An integer that shows itself by name, such as `re.IGNORECASE|re.DOTALL`. */
class RegexFlag extends PyObject {
  readonly typeName = 'RegexFlag';

  constructor(readonly bits: bigint) {
    super();
  }

  override type(): PyType {
    return FLAG_TYPE;
  }

  override repr(): string {
    const names = FLAG_ORDER.filter((name) => this.bits & BigInt(FLAGS_BY_NAME.get(name) ?? 0));
    return names.map((name) => `re.${name}`).join('|') || 're.NOFLAG';
  }

  override isTruthy(): boolean {
    return this.bits !== 0n;
  }

  override equals(other: Value): boolean {
    return equals(this.bits, plainOf(other));
  }

  override order(operator: OrderOperator, other: Value): boolean {
    return order(operator, this.bits, plainOf(other));
  }

  override hashKey(): bigint {
    return this.bits;
  }

  override plain(): bigint {
    return this.bits;
  }

  override toInt(): bigint {
    return this.bits;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value {
    const result = reflected
      ? binary(operator, plainOf(other), this.bits)
      : binary(operator, this.bits, plainOf(other));
    return typeof result === 'bigint' && '|&^'.includes(operator) ? new RegexFlag(result) : result;
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'value' ? this.bits : undefined;
  }
}

function compile(pattern: Value, flags: Value = 0n): PyPattern {
  if (typeof pattern === 'string' || pattern instanceof PyBytes) return compilePattern(pattern, expectIndex(flags));
  if (!(pattern instanceof PyPattern)) throw typeError('first argument must be string or compiled pattern');
  if (!equals(flags, 0n)) throw valueError('cannot process flags argument with a compiled pattern');
  return pattern;
}

export function createRe(): PyModule {
  const inPython: Members = {
    Match: MATCH_TYPE,
    Pattern: PATTERN_TYPE,
    NOFLAG: new RegexFlag(0n),
    'compile(pattern, flags?)': compile,
    'escape(pattern)': (text) =>
      text instanceof PyBytes
        ? PyBytes.fromLatin1(escapePattern(text.toLatin1()))
        : escapePattern(onlyText(text, 're.escape')),
    'split(pattern, string, maxsplit?, flags?)': (pattern, text, limit = 0n, flags?) =>
      callMethod(compile(pattern, flags), 'split', [text, limit]),
  };
  for (const name of ['search', 'match', 'fullmatch', 'findall', 'finditer']) {
    inPython[`${name}(pattern, string, flags?)`] = (pattern, text, flags?) =>
      callMethod(compile(pattern, flags), name, [text]);
  }
  for (const name of ['sub', 'subn']) {
    inPython[`${name}(pattern, repl, string, count?, flags?)`] = (pattern, replacement, text, limit = 0n, flags?) =>
      callMethod(compile(pattern, flags), name, [replacement, text, limit]);
  }
  for (const [name, flag] of [...FLAGS_BY_NAME, ...FLAGS_BY_LETTER])
    inPython[name.toUpperCase()] = new RegexFlag(BigInt(flag));
  return new PyModule('re', { inPython });
}
