import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { contains, iterateToKeep } from '../../values/iterate';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_ARGUMENT, OWN_MESSAGE_DOC } from '../assertion-message';
import { Normalizer } from './normalizer';
import { Tally } from './tally';
import { bracketed, quoted } from './wording';

const OPTIONS = [OWN_MESSAGE_ARGUMENT, 'ignore_case: bool = False'] as const;
const VALUE_ARGUMENTS = ['list_: Sequence | Mapping | Set', 'value: object', ...OPTIONS] as const;
const OPTIONS_DOC = `${OWN_MESSAGE_DOC} For \`\`ignore_case\`\`, see \`Ignoring case\`.`;

export const checkingListKeywords = [
  keyword({
    name: 'List Should Contain Value',
    args: VALUE_ARGUMENTS,
    doc: `Fails unless some item of a list equals the value.\n\n${OPTIONS_DOC}`,
    example: "List Should Contain Value    ['tea', 'bun']    TEA    ignore_case=True",
    run({ list_, value, msg, ignore_case }) {
      if (hasValue(list_, value, ignore_case)) return;
      throw new KeywordFailure(msg || `${bracketed(list_)} does not contain value '${str(value)}'.`);
    },
  }),
  keyword({
    name: 'List Should Not Contain Value',
    args: VALUE_ARGUMENTS,
    doc: `Fails if some item of a list equals the value.\n\n${OPTIONS_DOC}`,
    example: "List Should Not Contain Value    ['tea', 'bun']    soup",
    run({ list_, value, msg, ignore_case }) {
      if (!hasValue(list_, value, ignore_case)) return;
      throw new KeywordFailure(msg || `${bracketed(list_)} contains value '${str(value)}'.`);
    },
  }),
  keyword({
    name: 'List Should Not Contain Duplicates',
    args: ['list_: Sequence', ...OPTIONS],
    doc: `Fails if a list has equal items, and logs how often each of them occurs.\n\n${OPTIONS_DOC}`,
    example: "List Should Not Contain Duplicates    ['tea', 'Tea', 'bun']",
    run({ list_, msg, ignore_case }, context) {
      const items = iterateToKeep(new Normalizer({ ignoreCase: ignore_case }).value(list_));
      const repeated = new Tally(items).distinct.filter(({ count }) => count > 1);
      if (repeated.length === 0) return;
      for (const { item, count } of repeated) context.log(`'${str(item)}' found ${count} times.`);
      throw new KeywordFailure(msg || `${quoted(repeated.map(({ item }) => item))} found multiple times.`);
    },
  }),
];

function hasValue(list: Value, value: Value, ignoreCase: boolean): boolean {
  const normalizer = new Normalizer({ ignoreCase });
  return contains(normalizer.value(list), normalizer.value(value));
}
