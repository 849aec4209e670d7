import { keyword } from '../../engine/keywords/declare';
import { equals } from '../../values/compare';
import { entriesOf, PyDict } from '../../values/containers/dict';
import { getItem } from '../../values/items';
import { contains, toList } from '../../values/iterate';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { MESSAGE_ARGUMENTS, MESSAGE_DOC, messageStyle } from '../assertion-message';
import { IGNORE_CASE_ARGUMENT, Normalizer } from './normalizer';
import { comparisonFailure, inequality, quoted } from './wording';

const DICTIONARIES = ['dict1: Mapping', 'dict2: Mapping', ...MESSAGE_ARGUMENTS] as const;
const OPTIONS = [IGNORE_CASE_ARGUMENT, 'ignore_value_order: bool = False'] as const;
const OPTIONS_DOC = `\`\`ignore_value_order\`\` sorts the lists among the values before comparing. For \`\`ignore_case\`\`, see \`Ignoring case\`.
${MESSAGE_DOC}`;

export const comparingDictionaryKeywords = [
  keyword({
    name: 'Dictionaries Should Be Equal',
    args: [...DICTIONARIES, 'ignore_keys: Sequence | None = None', ...OPTIONS],
    doc: `Fails unless two dictionaries have the same keys with equal values.

The order of the keys does not matter. The error names the missing keys or, if there are none, each value that
differs. The keys in \`\`ignore_keys\`\` are left out, in nested dictionaries too.

${OPTIONS_DOC}`,
    example:
      "Dictionaries Should Be Equal    {'id': 1, 'item': 'tea'}    {'item': 'tea', 'id': 2}    ignore_keys=['id']",
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      const { ignore_case: ignoreCase, ignore_value_order: ignoreOrder, ignore_keys: ignoreKeys } = args;
      const normalizer = new Normalizer({ ignoreCase, ignoreOrder, ignoreKeys });
      const [first, second] = [normalizer.value(args.dict1), normalizer.value(args.dict2)];
      const missing = [...missingKeys('first', first, second), ...missingKeys('second', second, first)];
      const report = missing.length > 0 ? missing : differentValues(first, second);
      if (report.length === 0) return;
      context.noteComparison(first, second);
      throw comparisonFailure(style, report);
    },
  }),
  keyword({
    name: 'Dictionary Should Contain Sub Dictionary',
    args: [...DICTIONARIES, ...OPTIONS],
    doc: `Fails unless every item of \`\`dict2\`\` is also in \`\`dict1\`\`.\n\n${OPTIONS_DOC}`,
    example: "Dictionary Should Contain Sub Dictionary    {'tea': 3, 'bun': 2}    {'bun': 2}",
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      const normalizer = new Normalizer({ ignoreCase: args.ignore_case, ignoreOrder: args.ignore_value_order });
      const [whole, part] = [normalizer.value(args.dict1), normalizer.value(args.dict2)];
      const missing = missingKeys('first', whole, part);
      const report = missing.length > 0 ? missing : differentValues(whole, part);
      if (report.length === 0) return;
      // The other keys are no difference here.
      context.noteComparison(new PyDict([...entriesOf(whole)].filter(([key]) => contains(part, key))), part);
      throw comparisonFailure(style, report);
    },
  }),
];

function missingKeys(which: 'first' | 'second', dictionary: Value, other: Value): string[] {
  const missing = toList(other).filter((key) => !contains(dictionary, key));
  return missing.length > 0 ? [`Following keys missing from ${which} dictionary: ${quoted(missing)}`] : [];
}

function differentValues(first: Value, second: Value): string[] {
  const lines = [...entriesOf(second)].flatMap(([key, expected]) => {
    const actual = getItem(first, key);
    return equals(actual, expected) ? [] : `Key ${str(key)}: ${inequality(actual, expected)}`;
  });
  return lines.length > 0 ? ['Following keys have different values:', ...lines] : [];
}
