import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { PyBytes } from '../../values/bytes';
import { equals } from '../../values/compare';
import { toList } from '../../values/iterate';
import { compilePattern } from '../../values/regex/pattern';
import { repr } from '../../values/repr';
import { capitalize, isLower, isUpper } from '../../values/strings/case';
import { strip } from '../../values/strings/trim';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_ARGUMENT, OWN_MESSAGE_DOC } from '../assertion-message';
import { openText, STRING_ARGUMENT, type TextKind } from './text-kind';

const EXCLUDE_ARGUMENT = 'exclude: str | bytes | list[str | bytes] | None = None';

export const caseKeywords = [
  keyword({
    name: 'Convert To Lower Case',
    args: [STRING_ARGUMENT],
    doc: 'Returns the string with all its letters in lower case.',
    example: '${name} =    Convert To Lower Case    Earl GREY\nShould Be Equal    ${name}    earl grey',
    run: ({ string }) => changeCase(string, (letters) => letters.toLowerCase()),
  }),
  keyword({
    name: 'Convert To Upper Case',
    args: [STRING_ARGUMENT],
    doc: 'Returns the string with all its letters in upper case.',
    example: '${name} =    Convert To Upper Case    Earl Grey\nShould Be Equal    ${name}    EARL GREY',
    run: ({ string }) => changeCase(string, (letters) => letters.toUpperCase()),
  }),
  keyword({
    name: 'Convert To Title Case',
    args: [STRING_ARGUMENT, EXCLUDE_ARGUMENT],
    doc: `Returns the string with a capital as the first letter of each word.

Whitespace separates words. A word that already has a capital somewhere, such as \`\`eBook\`\`, stays as it is, and so
does one that \`\`exclude\`\` names. That is a list or a comma-separated string, and each entry is a regular expression
for a whole word, punctuation included.`,
    example:
      '${title} =    Convert To Title Case    a cup of tea    exclude=of\nShould Be Equal    ${title}    A Cup of Tea',
    run: ({ string, exclude }) => toTitleCase(string, exclude),
  }),
  keyword({
    name: 'Should Be Lower Case',
    args: [STRING_ARGUMENT, OWN_MESSAGE_ARGUMENT],
    doc: `Fails unless the string has letters and all of them are in lower case.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Be Lower Case    tea for 2',
    run({ string, msg }) {
      const [text, kind] = openText(string);
      if (!isLower(kind.cased(text))) throw new KeywordFailure(msg || `${repr(string)} is not lower case.`);
    },
  }),
  keyword({
    name: 'Should Be Upper Case',
    args: [STRING_ARGUMENT, OWN_MESSAGE_ARGUMENT],
    doc: `Fails unless the string has letters and all of them are in upper case.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Be Upper Case    TEA FOR 2',
    run({ string, msg }) {
      const [text, kind] = openText(string);
      if (!isUpper(kind.cased(text))) throw new KeywordFailure(msg || `${repr(string)} is not upper case.`);
    },
  }),
  keyword({
    name: 'Should Be Title Case',
    args: [STRING_ARGUMENT, OWN_MESSAGE_ARGUMENT, EXCLUDE_ARGUMENT],
    doc: `Fails if \`Convert To Title Case\`, with the same \`\`exclude\`\`, would change the string.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Be Title Case    A Cup of Tea    exclude=of',
    run({ string, msg, exclude }) {
      if (equals(string, toTitleCase(string, exclude))) return;
      throw new KeywordFailure(msg || `${repr(string)} is not title case.`);
    },
  }),
];

function changeCase(string: Value, change: (letters: string) => string): Value {
  const [text, kind] = openText(string);
  return kind.write(kind.changeCase(text, change));
}

function toTitleCase(string: Value, exclude: Value): Value {
  const [text, kind] = openText(string);
  const excluded = readExclusions(exclude, kind).map((source) => compilePattern(kind.write(source)));
  const toTitle = (word: string): string =>
    isLower(kind.cased(word)) && !excluded.some((pattern) => pattern.fullmatch(word))
      ? word.replace(kind.letter, capitalize)
      : word;
  return kind.write(text.replace(kind.words, toTitle));
}

function readExclusions(exclude: Value, kind: TextKind): string[] {
  if (typeof exclude !== 'string' && !(exclude instanceof PyBytes)) return toList(exclude ?? []).map(kind.read);
  const entries = kind.read(exclude).split(',');
  return entries.map((entry) => strip(entry, kind.whitespace));
}
