import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { ArgumentsOf } from '../../engine/keywords/signature-types';
import { matchesGlob } from '../../text/glob';
import { plural } from '../../text/wording';
import { getItem } from '../../values/items';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { compileWithFlags, FLAGS_DOC } from '../regexp';
import { RANGE_ARGUMENTS, readRange } from './empty-arguments';
import { openText, STRING_ARGUMENT, type TextKind } from './text-kind';

const FILTER_ARGUMENTS = [
  STRING_ARGUMENT,
  'pattern: str | bytes',
  'case_insensitive: bool | None = None',
  'ignore_case: bool = False',
] as const;
const RESULT_DOC = 'The lines come back as one string, with no line break at its end, and their number is logged.';
const CASE_DOC = '``ignore_case`` overlooks case; ``case_insensitive`` is its older name.';

export const lineKeywords = [
  keyword({
    name: 'Get Line Count',
    args: [STRING_ARGUMENT],
    doc: 'Returns and logs the number of lines in a string.\n\nA line break at the very end does not begin another line.',
    example: '${count} =    Get Line Count    tea\\nbun\\n\nShould Be Equal    ${count}    ${2}',
    run({ string }, context) {
      const count = linesOf(string).length;
      context.log(`${count} lines.`);
      return BigInt(count);
    },
  }),
  keyword({
    name: 'Get Line',
    args: [STRING_ARGUMENT, 'line_number: int'],
    doc: 'Returns one line of a string, without its line break.\n\nThe first line has the number 0 and the last one -1.',
    example: '${line} =    Get Line    tea\\nbun    1\nShould Be Equal    ${line}    bun',
    run: ({ string, line_number }) => getItem(linesOf(string), line_number),
  }),
  keyword({
    name: 'Split To Lines',
    args: [STRING_ARGUMENT, ...RANGE_ARGUMENTS],
    doc: 'Returns the lines of a string as a list, without their line breaks.\n\nOnly the lines from ``start`` up to, but without, ``end`` are returned. Their number is logged.',
    example:
      "${rows} =    Split To Lines    Menu\\ntea\\nbun    1\nShould Be Equal    ${rows}    ['tea', 'bun']    type=list",
    run({ string, start, end }, context) {
      const lines = readRange(start, end, context).pick(linesOf(string));
      context.log(`${lines.length} line${plural(lines.length)} returned.`);
      return lines;
    },
  }),
  keyword({
    name: 'Get Lines Containing String',
    args: FILTER_ARGUMENTS,
    doc: `Returns the lines that have \`\`pattern\`\`, taken literally, somewhere in them.\n\n${RESULT_DOC} ${CASE_DOC}`,
    example:
      '${teas} =    Get Lines Containing String    green tea\\nbun    tea\nShould Be Equal    ${teas}    green tea',
    run: (args, context) => filterWith((line, part) => line.includes(part), args, context),
  }),
  keyword({
    name: 'Get Lines Matching Pattern',
    args: FILTER_ARGUMENTS,
    doc: `Returns the lines that wholly match a glob with \`\`*\`\`, \`\`?\`\` and \`\`[chars]\`\`.\n\n${RESULT_DOC} ${CASE_DOC}`,
    example:
      '${errors} =    Get Lines Matching Pattern    OK: tea\\nERROR: bun    error:*    ignore_case=True\nShould Be Equal    ${errors}    ERROR: bun',
    run: (args, context) => filterWith(matchesGlob, args, context),
  }),
  keyword({
    name: 'Get Lines Matching Regexp',
    args: [STRING_ARGUMENT, 'pattern: str | bytes', 'partial_match: bool = False', 'flags: str | None = None'],
    doc: `Returns the lines that match a regular expression.\n\nThe whole line must match, unless \`\`partial_match\`\` is true. ${FLAGS_DOC} ${RESULT_DOC}`,
    example:
      '${priced} =    Get Lines Matching Regexp    Menu\\ntea 3    \\\\d    partial_match=True\nShould Be Equal    ${priced}    tea 3',
    run({ string, pattern, partial_match, flags }, context) {
      const [text, kind] = openText(string);
      const regexp = compileWithFlags(kind.write(kind.read(pattern)), flags);
      const matches = (line: string): boolean =>
        (partial_match ? regexp.search(line) : regexp.fullmatch(line)) !== null;
      return keepLines(text, kind, matches, context);
    },
  }),
];

function linesOf(string: Value): Value[] {
  const [text, kind] = openText(string);
  return kind.lines(text).map(kind.write);
}

function filterWith(
  matches: (line: string, pattern: string) => boolean,
  args: ArgumentsOf<typeof FILTER_ARGUMENTS>,
  context: KeywordContext,
): Value {
  const [text, kind] = openText(args.string);
  const ignoreCase = isTruthy(args.case_insensitive ?? args.ignore_case);
  const normalize = (part: string): string => (ignoreCase ? kind.foldCase(part) : part);
  const pattern = normalize(kind.read(args.pattern));
  return keepLines(text, kind, (line) => matches(normalize(line), pattern), context);
}

function keepLines(text: string, kind: TextKind, matches: (line: string) => boolean, context: KeywordContext): Value {
  const lines = kind.lines(text);
  const kept = lines.filter(matches);
  context.log(`${kept.length} out of ${lines.length} lines matched.`);
  return kind.write(kept.join('\n'));
}
