import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { KeywordFailure } from '../../../engine/running/failure';
import { findDifference } from '../difference';
import type { Finder } from '../search/finder';
import { checkEqual, checkMatch } from '../text-checks';
import { NORMALIZE, NORMALIZE_DOC, SOURCE } from './arguments';

const OPTIONS_DOC =
  'Tags, attributes, texts and children are compared, and the failure tells where the first difference is. ' +
  '``exclude_children`` compares only the two elements themselves. ``sort_children`` orders children by their tags ' +
  `first, and keeps the order of those that have the same tag. ${NORMALIZE_DOC}`;

const COMPARISONS = [
  {
    name: 'Elements Should Be Equal',
    check: checkEqual,
    summary: 'Fails unless two elements have the same content.',
    sample: '<menu><tea/><cake/></menu>    <menu><cake/><tea/></menu>    sort_children=True',
  },
  {
    name: 'Elements Should Match',
    check: checkMatch,
    summary: 'Fails unless an element matches another, whose texts and attribute values are `patterns`.',
    sample: '<order id="A-17">green tea</order>    <order id="A-??">*tea</order>',
  },
];

export function comparingKeywords(finder: Finder): LibraryKeyword[] {
  return COMPARISONS.map(({ name, check, summary, sample }) =>
    keyword({
      name,
      args: [SOURCE, 'expected: Source', 'exclude_children: bool = False', NORMALIZE, 'sort_children: bool = False'],
      doc: `${summary}\n\n${OPTIONS_DOC}`,
      example: `${name}    ${sample}`,
      run(args, { host }) {
        const difference = findDifference(
          finder.root(args.source, host),
          finder.root(args.expected, host),
          check,
          args,
        );
        if (difference) throw new KeywordFailure(difference);
      },
    }),
  );
}
