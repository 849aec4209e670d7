import { codePoint, escapeCodePoint } from './code-points';
import { checkNesting, checkTextLength, MAX_INTEGER_DIGITS, tooManyDigits } from './limits';
import { typeOf } from './types';
import type { Value } from './value';

export function str(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'object' && value !== null && !Array.isArray(value) && value.str) return value.str();
  return repr(value);
}

export function repr(value: Value, parents?: readonly object[]): string {
  switch (typeof value) {
    case 'string':
      return textRepr(value);
    case 'bigint':
      return intRepr(value);
    case 'number':
      return floatRepr(value);
    case 'boolean':
      return value ? 'True' : 'False';
  }
  if (value === null) return 'None';
  if (Array.isArray(value)) return `[${itemsRepr(value, value, parents)}]`;
  return value.repr?.(parents) ?? `<${typeOf(value).qualifiedName} object>`;
}

export function ascii(value: Value): string {
  return repr(value).replace(/[\x80-\u{10ffff}]/gu, (character) => escapeCodePoint(codePoint(character)));
}

/** What goes between a container's brackets: its items, or `...` when it is inside itself. */
export function containerRepr<Item>(
  container: object,
  items: Iterable<Item>,
  parents: readonly object[] | undefined,
  show: (item: Item, parents: readonly object[]) => string,
): string {
  if (parents?.includes(container)) return '...';
  const chain = parents ? [...parents, container] : [container];
  checkNesting(chain.length, 'while getting the repr of an object');
  let text = '';
  for (const item of items) {
    text += text ? `, ${show(item, chain)}` : show(item, chain);
    checkTextLength(text.length);
  }
  return text;
}

export function itemsRepr(container: object, items: Iterable<Value>, parents?: readonly object[]): string {
  return containerRepr(container, items, parents, repr);
}

const FIRST_TOO_LONG = 10n ** BigInt(MAX_INTEGER_DIGITS);
const LAST_TOO_LONG = -FIRST_TOO_LONG;

function intRepr(value: bigint): string {
  if (value >= FIRST_TOO_LONG || value <= LAST_TOO_LONG) throw tooManyDigits();
  return value.toString();
}

export function floatRepr(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value < 0 ? '-inf' : 'inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e16) return value.toExponential().replace(/(?<=e[-+])\d$/, '0$&');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

const PLAIN = /^[ -&(-[\]-~]*$/;
const SPECIAL = /['\\\p{C}]|[^ \P{Z}]/gu;
const SPECIAL_BYTE = /['\\]|[^ -~]/g;
const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function textRepr(text: string): string {
  return PLAIN.test(text) ? `'${text}'` : quote(text, SPECIAL);
}

/** `b'...'` for a text with one character for each byte. */
export function bytesRepr(text: string): string {
  return `b${quote(text, SPECIAL_BYTE)}`;
}

function quote(text: string, special: RegExp): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(special, (character) => {
    if (character === "'") return mark === "'" ? "\\'" : "'";
    return SHORT_ESCAPES[character] ?? escapeCodePoint(codePoint(character));
  });
  return mark + escaped + mark;
}
