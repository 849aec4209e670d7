import { foldCase } from '../../text/normalize';
import { PyBytes } from '../../values/bytes';
import { PyError } from '../../values/errors';
import { PyPath } from '../../values/path';
import { str } from '../../values/repr';
import { describePyError, robotTypeName, safeStr } from '../../values/robot-view';
import { Secret } from '../../values/secret';
import { plainOf } from '../../values/value';
import { type Converter, INVALID, Refusal, WRONG_TYPE } from './converter';

export const ANY: Converter = { name: 'Any', fits: () => true, convert: (value) => value };

/** Unlike `Any`, it lets the types before it in a union have their turn. */
export const OBJECT: Converter = { name: 'object', fits: () => false, convert: (value) => value };

export const STRING: Converter = {
  name: 'string',
  fits: (value) => typeof value === 'string',
  convert(value) {
    if (value instanceof Secret) return WRONG_TYPE;
    const plain = plainOf(value);
    if (typeof plain === 'string') return plain;
    try {
      return value instanceof PyBytes ? safeStr(value) : str(value);
    } catch (error) {
      if (!(error instanceof PyError)) throw error;
      return new Refusal(describePyError(error), () => error);
    }
  },
};

const ENGLISH_BOOLEANS: ReadonlyMap<string, boolean | null> = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0', ''].map((word) => [word, false] as const),
  ['none', null],
]);

/** Numbers, `None` and other words pass as they are, for the keyword to judge. */
export const BOOLEAN: Converter = {
  name: 'boolean',
  fits: (value) => typeof value === 'boolean',
  convert(value, { languages = [] }) {
    if (typeof value !== 'string') return typeof value === 'object' && value !== null ? WRONG_TYPE : value;
    const word = foldCase(value);
    const english = ENGLISH_BOOLEANS.get(word);
    if (english !== undefined) return english;
    const isWord = (candidate: string): boolean => foldCase(candidate) === word;
    if (languages.some((language) => language.trueStrings.some(isWord))) return true;
    return languages.some((language) => language.falseStrings.some(isWord)) ? false : value;
  },
};

export const NONE: Converter = {
  name: 'None',
  fits: (value) => value === null,
  convert: (value) => (typeof value !== 'string' ? WRONG_TYPE : /^(none)?$/i.test(value) ? null : INVALID),
};

export const PATH: Converter = {
  name: 'Path',
  fits: (value) => value instanceof PyPath,
  convert: (value) => (typeof value === 'string' ? new PyPath(value) : WRONG_TYPE),
};

export const SECRET: Converter = {
  name: 'Secret',
  fits: (value) => value instanceof Secret,
  convert: (value) => (typeof value === 'string' ? INVALID : WRONG_TYPE),
  explain: (value) => `must have type 'Secret', got ${robotTypeName(value)}.`,
};
