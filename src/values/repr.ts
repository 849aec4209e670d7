import { codePoint, escapeCodePoint } from './code-points';
import { checkNesting, MAX_INTEGER_DIGITS, tooManyDigits } from './limits';
import { changeCharacters, TextBuilder } from './text-builder';
import { typeOf } from './types';
import type { Surroundings, Value } from './value';

export function str(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'object' && value !== null && !Array.isArray(value) && value.str) return value.str();
  return repr(value);
}

export function repr(value: Value, around?: Surroundings): string {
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
  if (Array.isArray(value)) return `[${itemsRepr(value, value, around)}]`;
  return value.repr?.(around) ?? `<${typeOf(value).qualifiedName} object>`;
}

export function ascii(value: Value): string {
  return changeCharacters(repr(value), (slice) =>
    slice.replace(/[\x80-\u{10ffff}]/gu, (character) => escapeCodePoint(codePoint(character))),
  );
}

/** The conversions `!s`, `!r` and `!a` of format fields. */
export const CONVERSIONS: Readonly<Record<string, (value: Value) => string>> = { s: str, r: repr, a: ascii };

const OUTERMOST: Surroundings = { parents: [], room: Number.POSITIVE_INFINITY };

/** What goes between a container's brackets: its items, or `...` when it is inside itself. */
export function containerRepr<Item>(
  container: object,
  items: Iterable<Item>,
  around: Surroundings | undefined,
  show: (item: Item, inside: Surroundings) => string,
): string {
  const { parents, room } = around ?? OUTERMOST;
  if (parents.includes(container)) return '...';
  const inside = { parents: [...parents, container], room };
  checkNesting(inside.parents.length, 'while getting the repr of an object');
  const builder = new TextBuilder();
  let previous: Item | undefined;
  let shown = '';
  for (const item of items) {
    if (builder.length > room) break;
    if (previous !== undefined) builder.add(', ');
    inside.room = room - builder.length;
    // `[row] * 1000` is made at once, and should not take a thousand times as long to be found too long to show.
    if (!Object.is(item, previous)) shown = show(item, inside);
    builder.add(shown);
    previous = item;
  }
  return builder.text();
}

export function itemsRepr(container: object, items: Iterable<Value>, around?: Surroundings): string {
  return containerRepr(container, items, around, repr);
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
  const escapeOne = (character: string): string => {
    if (character === "'") return mark === "'" ? "\\'" : "'";
    return SHORT_ESCAPES[character] ?? escapeCodePoint(codePoint(character));
  };
  return mark + changeCharacters(text, (slice) => slice.replace(special, escapeOne)) + mark;
}
