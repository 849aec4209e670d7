/** The regular expressions that keywords take, with their `flags` argument. */
import { PyBytes } from '../values/bytes';
import { typeError, valueError } from '../values/errors';
import { readInt } from '../values/numbers/numbers';
import { FLAGS_BY_LETTER, FLAGS_BY_NAME } from '../values/regex/flags';
import { compilePattern, type PyPattern } from '../values/regex/pattern';
import type { Value } from '../values/value';

export const FLAGS_DOC = '``flags`` takes names such as ``IGNORECASE|DOTALL``.';

export function compileWithFlags(pattern: Value, flags: string | null): PyPattern {
  if (typeof pattern !== 'string' && !(pattern instanceof PyBytes)) {
    throw typeError('first argument must be string or compiled pattern');
  }
  return compilePattern(pattern, flags ? flags.split('|').reduce((all, flag) => all | readFlag(flag), 0) : 0);
}

function readFlag(written: string): number {
  const name = written.trim().toUpperCase();
  const flag =
    FLAGS_BY_NAME.get(name) ?? FLAGS_BY_LETTER.get(name) ?? FLAGS_BY_LETTER.get(name.toLowerCase()) ?? readInt(name);
  if (flag === undefined) throw valueError(`Unknown regexp flag: ${written}`);
  return Number(flag);
}
