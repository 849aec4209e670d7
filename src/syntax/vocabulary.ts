/** Finds the English name of a header or a setting that is written in any active language. */
import { cachedByIdentity, cachedByText } from '../text/cache';
import { collapseWhitespace, foldCase } from '../text/normalize';
import type { HeaderName, Language, TranslatedSetting } from './languages';

export function translateHeader(written: string, languages: readonly Language[]): HeaderName | undefined {
  return translate(written, languages, headersOf);
}

export function translateSetting(written: string, languages: readonly Language[]): TranslatedSetting | undefined {
  return translate(written, languages, settingsOf);
}

/** `Test Cases` for `test CASES`. */
export function titleCase(written: string): string {
  return collapseWhitespace(written)
    .toLowerCase()
    .replace(/(?<!\p{Cased})\p{Cased}/gu, (letter) => letter.toUpperCase());
}

/** Turkish has a dotted and a dotless `i` in both cases, so all four count as one letter. */
const keyOf = cachedByText((written) => foldCase(collapseWhitespace(written).replace(/[İı]/g, 'i')), 1000);

const headersOf = cachedByIdentity((language: Language) => invert(language.headers));
const settingsOf = cachedByIdentity((language: Language) => invert(language.settings));

function invert<Name>(words: ReadonlyMap<Name, string>): Map<string, Name> {
  return new Map([...words].map(([name, word]) => [keyOf(word), name]));
}

/** Where languages disagree, the one that was switched on last decides. */
function translate<Name>(
  written: string,
  languages: readonly Language[],
  namesOf: (language: Language) => ReadonlyMap<string, Name>,
): Name | undefined {
  const key = keyOf(written);
  const language = languages.findLast((candidate) => namesOf(candidate).has(key));
  return language && namesOf(language).get(key);
}
