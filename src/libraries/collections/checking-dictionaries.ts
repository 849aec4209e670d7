import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { equals } from '../../values/compare';
import { entriesOf } from '../../values/containers/dict';
import { getItem } from '../../values/items';
import { contains } from '../../values/iterate';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_ARGUMENT, OWN_MESSAGE_DOC } from '../assertion-message';
import { missingKey } from './lookup';
import { IGNORE_CASE_ARGUMENT, Normalizer } from './normalizer';
import { inequality } from './wording';

const OPTIONS = [OWN_MESSAGE_ARGUMENT, IGNORE_CASE_ARGUMENT] as const;
const KEY_ARGUMENTS = ['dictionary: Mapping', 'key: object', ...OPTIONS] as const;
const VALUE_ARGUMENTS = ['dictionary: Mapping', 'value: object', ...OPTIONS] as const;
const OPTIONS_DOC = `${OWN_MESSAGE_DOC} For \`\`ignore_case\`\`, see \`Ignoring case\`.`;

export const checkingDictionaryKeywords = [
  keyword({
    name: 'Dictionary Should Contain Key',
    args: KEY_ARGUMENTS,
    doc: `Fails unless a dictionary has the key.\n\n${OPTIONS_DOC}`,
    example: "Dictionary Should Contain Key    {'tea': 3}    tea",
    run({ dictionary, key, msg, ignore_case }) {
      if (!hasKey(dictionary, key, ignore_case)) throw new KeywordFailure(msg || missingKey(key));
    },
  }),
  keyword({
    name: 'Dictionary Should Not Contain Key',
    args: KEY_ARGUMENTS,
    doc: `Fails if a dictionary has the key.\n\n${OPTIONS_DOC}`,
    example: "Dictionary Should Not Contain Key    {'tea': 3}    soup",
    run({ dictionary, key, msg, ignore_case }) {
      if (!hasKey(dictionary, key, ignore_case)) return;
      throw new KeywordFailure(msg || `Dictionary contains key '${str(key)}'.`);
    },
  }),
  keyword({
    name: 'Dictionary Should Contain Value',
    args: VALUE_ARGUMENTS,
    doc: `Fails unless some key of a dictionary has the value.\n\n${OPTIONS_DOC}`,
    example: "Dictionary Should Contain Value    {'tea': 3}    ${3}",
    run({ dictionary, value, msg, ignore_case }) {
      if (hasValue(dictionary, value, ignore_case)) return;
      throw new KeywordFailure(msg || `Dictionary does not contain value '${str(value)}'.`);
    },
  }),
  keyword({
    name: 'Dictionary Should Not Contain Value',
    args: VALUE_ARGUMENTS,
    doc: `Fails if some key of a dictionary has the value.\n\n${OPTIONS_DOC}`,
    example: "Dictionary Should Not Contain Value    {'tea': 3}    ${None}",
    run({ dictionary, value, msg, ignore_case }) {
      if (!hasValue(dictionary, value, ignore_case)) return;
      throw new KeywordFailure(msg || `Dictionary contains value '${str(value)}'.`);
    },
  }),
  keyword({
    name: 'Dictionary Should Contain Item',
    args: ['dictionary: Mapping', 'key: object', 'value: object', ...OPTIONS],
    doc: `Fails unless a dictionary has the key with exactly that value.\n\n${OPTIONS_DOC}`,
    example: "Dictionary Should Contain Item    {'Tea': 'green'}    tea    green    ignore_case=keys",
    run({ dictionary, key, value, msg, ignore_case }, context) {
      const normalizer = new Normalizer({ ignoreCase: ignore_case });
      const [items, wanted] = [normalizer.value(dictionary), normalizer.key(key)];
      if (!contains(items, wanted)) throw new KeywordFailure(msg || missingKey(key));
      const [actual, expected] = [getItem(items, wanted), normalizer.value(value)];
      if (equals(actual, expected)) return;
      context.noteComparison(actual, expected);
      throw new KeywordFailure(
        msg || `Value of dictionary key '${str(key)}' does not match: ${inequality(actual, expected)}`,
      );
    },
  }),
];

function hasKey(dictionary: Value, key: Value, ignoreCase: Value): boolean {
  const normalizer = new Normalizer({ ignoreCase });
  return contains(normalizer.value(dictionary), normalizer.key(key));
}

function hasValue(dictionary: Value, value: Value, ignoreCase: Value): boolean {
  const normalizer = new Normalizer({ ignoreCase });
  const values = Array.from(entriesOf(normalizer.value(dictionary)), ([, item]) => item);
  return contains(values, normalizer.value(value));
}
