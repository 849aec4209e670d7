import { keyword } from '../../engine/keywords/declare';
import type { ArgumentsOf } from '../../engine/keywords/signature-types';
import { KeywordFailure } from '../../engine/running/failure';
import { matchesGlob } from '../../text/glob';
import { foldCase } from '../../text/normalize';
import { toList } from '../../values/iterate';
import { DOTALL } from '../../values/regex/flags';
import { compilePattern } from '../../values/regex/pattern';
import { split } from '../../values/strings/split';
import { isTruthy } from '../../values/truth';
import { plainOf, type Value } from '../../values/value';
import { OWN_MESSAGE_ARGUMENT, OWN_MESSAGE_DOC } from '../assertion-message';
import { bracketed } from './wording';

const SUBJECT = ['list: Sequence | Mapping | Set', 'pattern: str'] as const;
const OPTIONS = [
  'case_insensitive: bool | None = None',
  'whitespace_insensitive: bool | None = None',
  'ignore_case: bool = False',
  'ignore_whitespace: bool = False',
] as const;
const SEARCH = [...SUBJECT, ...OPTIONS] as const;
const CHECK = [...SUBJECT, OWN_MESSAGE_ARGUMENT, ...OPTIONS] as const;

const PATTERN_DOC = `The pattern is a glob with \`\`*\`\`, \`\`?\`\` and \`\`[chars]\`\` that must fit a whole item. After the prefix \`\`regexp=\`\` it
is a regular expression that must fit the start of an item; the prefix \`\`glob=\`\` is optional. Only strings can match.

\`\`ignore_case\`\` and \`\`ignore_whitespace\`\` apply to both the pattern and the items. \`\`case_insensitive\`\` and
\`\`whitespace_insensitive\`\` are their older names.`;

export const matchingKeywords = [
  keyword({
    name: 'Get Matches',
    args: SEARCH,
    doc: `Returns the items of a list that match a pattern.\n\n${PATTERN_DOC}`,
    example:
      "${teas} =    Get Matches    ['green tea', 'bun']    *tea\nShould Be Equal    ${teas}    ['green tea']    type=list",
    run: findMatches,
  }),
  keyword({
    name: 'Get Match Count',
    args: SEARCH,
    doc: `Returns how many items of a list match a pattern.\n\n${PATTERN_DOC}`,
    example:
      "${count} =    Get Match Count    ['Tea', 'toast', 'bun']    t*    ignore_case=True\nShould Be Equal    ${count}    ${2}",
    run: (args) => BigInt(findMatches(args).length),
  }),
  keyword({
    name: 'Should Contain Match',
    args: CHECK,
    doc: `Fails unless some item of a list matches a pattern.\n\n${PATTERN_DOC} ${OWN_MESSAGE_DOC}`,
    example: "Should Contain Match    ['table 12', 'bar']    regexp=table [0-9]+",
    run(args) {
      if (findMatches(args).length > 0) return;
      const { list, pattern, msg } = args;
      throw new KeywordFailure(msg || `${bracketed(list)} does not contain match for pattern '${pattern}'.`);
    },
  }),
  keyword({
    name: 'Should Not Contain Match',
    args: CHECK,
    doc: `Fails if some item of a list matches a pattern.\n\n${PATTERN_DOC} ${OWN_MESSAGE_DOC}`,
    example: "Should Not Contain Match    ['tea', 'bun']    *nut*",
    run(args) {
      if (findMatches(args).length === 0) return;
      const { list, pattern, msg } = args;
      throw new KeywordFailure(msg || `${bracketed(list)} contains match for pattern '${pattern}'.`);
    },
  }),
];

function findMatches(args: ArgumentsOf<typeof SEARCH>): Value[] {
  const ignoreCase = isTruthy(args.case_insensitive ?? args.ignore_case);
  const ignoreWhitespace = isTruthy(args.whitespace_insensitive ?? args.ignore_whitespace);
  const normalize = (text: string): string => {
    const joined = ignoreWhitespace ? split(text).join('') : text;
    return ignoreCase ? foldCase(joined) : joined;
  };
  const pattern = normalize(args.pattern.replace(/^(?:regexp|glob)=/, ''));
  const regexp = args.pattern.startsWith('regexp=') ? compilePattern(pattern, DOTALL) : undefined;
  const matches = (text: string): boolean => (regexp ? regexp.match(text) !== null : matchesGlob(text, pattern));
  return toList(args.list).filter((item) => {
    const text = plainOf(item);
    return typeof text === 'string' && matches(normalize(text));
  });
}
