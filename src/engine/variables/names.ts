import { cachedByText } from '../../text/cache';
import { normalizeName, normalizeText } from '../../text/normalize';
import { readFloat, readInt } from '../../values/numbers/numbers';
import type { Value } from '../../values/value';

/** What stands between a variable's braces, with nested variables replaced. */
export interface BareName {
  readonly text: string;
  readonly key: string;
  /** The readings below apply only when no variable has the name. */
  readonly number: Value | undefined;
  /** Of `${{ expression }}`. */
  readonly expression: string | undefined;
  /** Of `${base.attribute}` and the like. */
  readonly extended: { readonly base: string; readonly source: string } | undefined;
}

/** Stands for the base variable in the source of an extended name. */
export const BASE_NAME = '_BASE_VAR_';

const EXTENDED = /^([^\n]+?)([^\s\p{L}\p{N}_][^\n]+)/u;

export const parseBareName: (text: string) => BareName = cachedByText((text) => {
  const [, base, rest] = EXTENDED.exec(text) ?? [];
  return {
    text,
    key: normalizeName(text),
    number: readNumber(normalizeText(text)),
    expression: text.length > 1 && text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1).trim() : undefined,
    extended: base === undefined ? undefined : { base, source: BASE_NAME + rest },
  };
});

const RADIXES: Readonly<Record<string, number>> = { '0b': 2, '0o': 8, '0x': 16 };

function readNumber(text: string): Value | undefined {
  const radix = RADIXES[text.slice(0, 2)];
  return radix ? readInt(text.slice(2), radix) : (readInt(text) ?? readFloat(text));
}
