import { keyword } from '../../engine/keywords/declare';
import { equals } from '../../values/compare';
import { entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { iterateToKeep, toList } from '../../values/iterate';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { MESSAGE_ARGUMENTS, MESSAGE_DOC, messageStyle } from '../assertion-message';
import { Normalizer } from './normalizer';
import { Tally } from './tally';
import { comparisonFailure, inequality, quoted } from './wording';

const LISTS = ['list1: Sequence | Mapping | Set', 'list2: Sequence | Mapping | Set', ...MESSAGE_ARGUMENTS] as const;

export const comparingListKeywords = [
  keyword({
    name: 'Lists Should Be Equal',
    args: [
      ...LISTS,
      'names: Mapping[int, str] | Sequence[str] | None = None',
      'ignore_order: bool = False',
      'ignore_case: bool = False',
    ],
    doc: `Fails unless two lists have equal items in the same order.

Only the items count, so a list can equal a tuple. The error lists each index that differs, with its label from
\`\`names\`\`: a list of labels, or a dictionary from index to label.

\`\`ignore_order\`\` sorts both lists, and those inside them, before comparing. For \`\`ignore_case\`\`, see
\`Ignoring case\`. ${MESSAGE_DOC}`,
    example: "Lists Should Be Equal    ['tea', 'bun']    ['bun', 'tea']    ignore_order=True",
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      const normalizer = new Normalizer({ ignoreCase: args.ignore_case, ignoreOrder: args.ignore_order });
      let [first, second] = [toList(args.list1), toList(args.list2)];
      if (first.length === second.length) {
        [first, second] = [toList(normalizer.value(first)), toList(normalizer.value(second))];
      }
      const report = describeDifferences(first, second, args.names);
      if (report.length === 0) return;
      context.noteComparison(first, second);
      throw comparisonFailure(style, report);
    },
  }),
  keyword({
    name: 'List Should Contain Sub List',
    args: [...LISTS, 'ignore_case: bool = False'],
    doc: `Fails unless every item of \`\`list2\`\` is also in \`\`list1\`\`.

Neither the order of the items nor how often they occur matters. For \`\`ignore_case\`\`, see \`Ignoring case\`.
${MESSAGE_DOC}`,
    example: "List Should Contain Sub List    ['tea', 'bun', 'jam']    ['jam', 'tea']",
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      const normalizer = new Normalizer({ ignoreCase: args.ignore_case });
      const present = new Tally(iterateToKeep(normalizer.value(args.list1)));
      const missing = toList(normalizer.value(args.list2)).filter((item) => !present.has(item));
      if (missing.length > 0) throw comparisonFailure(style, [`Following values are missing: ${quoted(missing)}`]);
    },
  }),
];

function describeDifferences(first: readonly Value[], second: readonly Value[], names: Value): string[] {
  if (first.length !== second.length) return [`Lengths are different: ${first.length} != ${second.length}`];
  const labels = new PyDict(
    isMapping(names) ? entriesOf(names) : toList(names ?? []).map((name, index) => [BigInt(index), name]),
  );
  const lines = first.flatMap((item, index) => {
    const other = second[index] ?? null;
    if (equals(item, other)) return [];
    const label = labels.get(BigInt(index));
    return `Index ${index}${label === undefined ? '' : ` (${str(label)})`}: ${inequality(item, other)}`;
  });
  return lines.length > 0 ? ['Lists are different:', ...lines] : [];
}
