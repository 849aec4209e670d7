/** Arguments embedded in a keyword's name, as in `Buy ${count: int:\d+} books`. */

import { findVariables } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import { collapseWhitespace } from '../../text/normalize';
import { PyError } from '../../values/errors';
import { escapePattern } from '../../values/regex/escape';
import { IGNORECASE } from '../../values/regex/flags';
import { compilePattern, type PyPattern } from '../../values/regex/pattern';
import { repr } from '../../values/repr';
import { describePyError } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { convert } from '../conversion/convert';
import { checkedType } from '../conversion/variable-type';
import { DataError } from '../errors';
import type { Variables } from '../variables/variables';
import type { TypeInfo } from './spec';

export interface Embedded {
  /** Without decoration. */
  readonly names: readonly string[];
  readonly types: readonly (TypeInfo | undefined)[];
  /** The custom ones, as written. */
  readonly patterns: readonly (string | undefined)[];
  matches(callName: string): boolean;
  /** The cells that a matching call gives to the arguments. */
  parse(callName: string): readonly string[];
}

/** `undefined` when the name has no arguments. Throws `DataError` for a faulty type or pattern. */
export function parseEmbedded(keywordName: string): Embedded | undefined {
  if (!keywordName.includes('${')) return undefined;
  const name = collapseWhitespace(keywordName).trim();
  const matches = findVariables(name, { identifiers: '$' });
  if (matches.length === 0) return undefined;
  const declarations = matches.map(({ base }) => readDeclaration(base));
  const groups = declarations.map(({ pattern }) => `(${pattern === undefined ? '.*?' : adaptPattern(pattern)})`);
  const literal = (index: number): string =>
    escapePattern(name.slice(matches[index - 1]?.end ?? 0, matches[index]?.start)).replaceAll('\\ ', '\\s');
  const pattern = compileName(groups.map((group, index) => literal(index) + group).join('') + literal(groups.length));
  const parse = cachedByText((callName) => splitCall(callName, pattern), 1000);
  return {
    names: declarations.map((declaration) => declaration.name),
    types: declarations.map((declaration) => declaration.type),
    patterns: declarations.map((declaration) => declaration.pattern),
    matches: (callName) => parse(callName).length > 0,
    parse,
  };
}

function readDeclaration(text: string): { name: string; type: TypeInfo | undefined; pattern: string | undefined } {
  const [, name = '', type, pattern] = /^([^:]*)(?:: ([^:]+))?(?::(.*))?$/s.exec(text) ?? [];
  try {
    return { name, type: type === undefined ? undefined : checkedType(type), pattern };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(`Invalid embedded argument '\${${name}: ${type}}': ${error.message}`);
  }
}

/** Stands in for each variable in a call, so that its text can neither split an argument nor fail a pattern. */
const PLACEHOLDER = '\uFFFC';
const PLACEHOLDERS = /\uFFFC(\d+)\uFFFC/g;
const INLINE_FLAGS = /^\(\?[aiLmsux]+\)/;
const ESCAPE_CLASS_OR_GROUP = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\((?=.*\))/g;

function adaptPattern(pattern: string): string {
  const adapted = pattern
    .replace(INLINE_FLAGS, '')
    .replace(ESCAPE_CLASS_OR_GROUP, (token) => (token === '(' ? '(?:' : token))
    .replace(/\\./g, (escaped) => ADAPTED_ESCAPES[escaped] ?? escaped);
  return `${adapted}|${PLACEHOLDER}\\d+${PLACEHOLDER}`;
}

/** Braces are escaped for the variable syntax's sake, and a call is matched while its backslashes are still doubled. */
const ADAPTED_ESCAPES: Readonly<Record<string, string>> = { '\\{': '{', '\\}': '}', '\\\\': '\\\\\\\\', '\\ ': '\\s' };

function compileName(source: string): PyPattern {
  try {
    return compilePattern(source, IGNORECASE);
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    throw new DataError(`Compiling embedded arguments regexp failed: ${describePyError(error)}`);
  }
}

function splitCall(callName: string, pattern: PyPattern): string[] {
  const variables = findVariables(callName, { identifiers: '$@&%' });
  const before = (index: number): string => callName.slice(variables[index - 1]?.end ?? 0, variables[index]?.start);
  const masked = variables.map((_, index) => before(index) + PLACEHOLDER + index + PLACEHOLDER).join('');
  const restore = (placeholder: string, index: string): string => {
    const variable = variables[Number(index)];
    return variable ? callName.slice(variable.start, variable.end) : placeholder;
  };
  const cells = pattern.fullmatch(masked + before(variables.length))?.groups() ?? [];
  return cells.map((cell) => (cell ?? '').replace(PLACEHOLDERS, restore));
}

/** The values that a call gives to the embedded arguments, in the caller's scope. */
export function resolveEmbedded(embedded: Embedded, callName: string, variables: Variables): Value[] {
  const { environment } = variables;
  const values = embedded.parse(callName).map((cell) => variables.replaceScalar(cell));
  return values.map((given, index) => {
    const name = embedded.names[index] ?? '';
    const type = embedded.types[index];
    const pattern = embedded.patterns[index];
    const value = type ? convert(given, type, { name, languages: environment.languages() }) : given;
    if (pattern !== undefined && typeof value === 'string' && !compilePattern(pattern).fullmatch(value)) {
      environment.log(
        'WARN',
        `Embedded argument ${repr(name)} got value ${repr(value)} that does not match custom pattern ` +
          `${repr(pattern)}. The argument is still accepted, but this behavior will change in Robot Framework 8.0.`,
      );
    }
    return value;
  });
}
