import { findVariable, findVariables, isEscapedAt } from './variables';

const CONTROL_CHARACTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const ESCAPE = /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.?))/gs;
const MARKERS = new Set(['ELSE', 'ELSE IF', 'AND', 'WITH NAME', 'AS']);

/** Resolves `\n`, `\x41` and their kin, and drops the backslash before anything else. */
export function unescapeCell(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, code: string | undefined, character: string) => {
    if (code === undefined) return CONTROL_CHARACTERS[character] ?? character;
    const codePoint = Number.parseInt(code.slice(1), 16);
    return codePoint > 0x10ffff ? code : String.fromCodePoint(codePoint);
  });
}

/** Protects text that will be resolved again from being read as a variable, a named argument or a marker. */
export function escapeCell(text: string): string {
  return MARKERS.has(text) ? `\\${text}` : text.replace(/\\|[$@%&*]\{|=/g, '\\$&');
}

/** As `escapeCell`, for text that goes into a file, where two spaces would end the cell. */
export function writeCell(text: string): string {
  return escapeCell(text).replace(/(?<= ) /g, '\\ ');
}

/** Drops only the backslashes that hide a variable or a brace, as patterns of embedded arguments need. */
export function unescapeVariableSyntax(text: string): string {
  return text.replace(/(\\+)([^\\]*)/g, (whole, backslashes: string, rest: string) => {
    const hidesSyntax = /^[{}]/.test(rest) || (rest[1] === '{' && findVariable(rest)?.start === 0);
    return backslashes.length % 2 === 1 && hidesSyntax ? whole.slice(1) : whole;
  });
}

/** Splits at the first `=` that is neither escaped nor inside a variable. Without one, `value` is `undefined`. */
export function splitFromEquals(text: string): [name: string, value: string | undefined] {
  let equals = text.indexOf('=');
  if (equals < 0) return [text, undefined];
  const variables = findVariables(text);
  let next = 0;
  for (; equals >= 0; equals = text.indexOf('=', equals + 1)) {
    while ((variables[next]?.end ?? Infinity) <= equals) next++;
    const insideVariable = (variables[next]?.start ?? Infinity) < equals;
    if (!insideVariable && !isEscapedAt(text, equals)) return [text.slice(0, equals), text.slice(equals + 1)];
  }
  return [text, undefined];
}
