import { keyword } from '../../engine/keywords/declare';
import { PyTuple } from '../../values/containers/tuple';
import { readInt } from '../../values/numbers/numbers';
import type { PyMatch } from '../../values/regex/match';
import type { Value } from '../../values/value';
import { compileWithFlags, FLAGS_DOC } from '../regexp';
import { openText, STRING_ARGUMENT } from './text-kind';

const FLAGS_ARGUMENT = 'flags: str | None = None';
const SYNTAX_DOC = `${FLAGS_DOC} See also \`Regular expressions\`.`;

export const regexpKeywords = [
  keyword({
    name: 'Get Regexp Matches',
    args: [STRING_ARGUMENT, 'pattern: str | bytes', '*groups: int | str', FLAGS_ARGUMENT],
    doc: `Returns a list of all the matches of a regular expression.

Name one group, by its number or its name, to get that group of each match instead. Several groups give a tuple for
each match. ${SYNTAX_DOC}`,
    example:
      "${items} =    Get Regexp Matches    2 teas, 3 buns    \\\\d (\\\\w+)    1\nShould Be Equal    ${items}    ['teas', 'buns']    type=list",
    run({ string, pattern, groups, flags }) {
      const [text, kind] = openText(string);
      const regexp = compileWithFlags(kind.write(kind.read(pattern)), flags);
      const keys = groups.map(groupKey);
      const groupOf = (match: PyMatch, key?: number | string): Value => {
        const found = match.group(key);
        return found === null ? null : kind.write(found);
      };
      return regexp.collect(
        (match) => (keys.length > 1 ? new PyTuple(keys.map((key) => groupOf(match, key))) : groupOf(match, keys[0])),
        text,
      );
    },
  }),
  keyword({
    name: 'Replace String Using Regexp',
    args: [STRING_ARGUMENT, 'pattern: str | bytes', 'replace_with: str | bytes', 'count: int = -1', FLAGS_ARGUMENT],
    doc: `Returns the string with \`\`replace_with\`\` in the place of each match of a regular expression.

The replacement can refer to groups, as \`\`\\\\1\`\` or \`\`\\\\g<name>\`\`. A \`\`count\`\` that is not negative limits how many
matches are replaced. ${SYNTAX_DOC}`,
    example:
      '${name} =    Replace String Using Regexp    Grey, Earl    (.+), (.+)    \\\\2 \\\\1\nShould Be Equal    ${name}    Earl Grey',
    run: ({ string, pattern, replace_with, count, flags }) =>
      count === 0n ? string : substitute(string, pattern, replace_with, flags, Math.max(Number(count), 0)),
  }),
  keyword({
    name: 'Remove String Using Regexp',
    args: [STRING_ARGUMENT, '*patterns: str | bytes', FLAGS_ARGUMENT],
    doc: `Returns the string without the matches of the given regular expressions.\n\nThey are applied one after another. ${SYNTAX_DOC}`,
    example: '${text} =    Remove String Using Regexp    <b>tea</b>    <.*?>\nShould Be Equal    ${text}    tea',
    run: ({ string, patterns, flags }) =>
      patterns.reduce<Value>((rest, pattern) => substitute(rest, pattern, '', flags), string),
  }),
];

function groupKey(group: bigint | string): number | string {
  if (typeof group !== 'string') return Number(group);
  const number = readInt(group);
  return number === undefined ? group : Number(number);
}

/** A `limit` of zero replaces all. */
function substitute(string: Value, pattern: Value, replacement: Value, flags: string | null, limit = 0): Value {
  const [text, kind] = openText(string);
  const regexp = compileWithFlags(kind.write(kind.read(pattern)), flags);
  return kind.write(regexp.replace(text, kind.read(replacement), limit)[0]);
}
