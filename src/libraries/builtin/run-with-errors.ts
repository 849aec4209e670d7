import { keyword } from '../../engine/keywords/declare';
import { attemptKeyword } from '../../engine/running/calls/context';
import { MESSAGE_MATCHERS } from '../../engine/running/control/try';
import { isCatchable, KeywordFailure, withContinuable } from '../../engine/running/failure';
import { PyTuple } from '../../values/containers/tuple';
import { str } from '../../values/repr';
import { catching, NESTED_CALL, passOn, runsKeywordAt } from './nested-calls';

const UNCATCHABLE = 'Syntax errors, timeouts, fatal errors and skips are not caught.';

const MATCHERS_BY_PREFIX = {
  'GLOB:': MESSAGE_MATCHERS.GLOB,
  'EQUALS:': MESSAGE_MATCHERS.LITERAL,
  'STARTS:': MESSAGE_MATCHERS.START,
  'REGEXP:': MESSAGE_MATCHERS.REGEXP,
};

export const errorHandlingKeywords = [
  keyword({
    name: 'Run Keyword And Ignore Error',
    args: NESTED_CALL,
    doc: `Runs a keyword and reports how it went instead of failing.

Returns two values: \`\`PASS\`\` and the keyword's return value, or \`\`FAIL\`\` and its error message. ${UNCATCHABLE}`,
    example:
      '${status}    ${error} =    Run Keyword And Ignore Error    Fail    Oops\nShould Be Equal    ${status}    FAIL',
    ...runsKeywordAt(0),
    *run({ name, args }, context) {
      const { value, failure } = yield* catching(context, name, args);
      return new PyTuple(failure ? ['FAIL', failure.message] : ['PASS', value]);
    },
  }),
  keyword({
    name: 'Run Keyword And Warn On Failure',
    args: NESTED_CALL,
    doc: `Runs a keyword and turns its failure into a warning.

Returns the same two values as \`Run Keyword And Ignore Error\`. ${UNCATCHABLE}`,
    example: 'Run Keyword And Warn On Failure    Should Be Empty    leftovers',
    ...runsKeywordAt(0),
    *run({ name, args }, context) {
      const { value, failure } = yield* catching(context, name, args);
      if (failure) context.log(`Executing keyword '${str(name)}' failed:\n${failure.message}`, 'WARN');
      return new PyTuple(failure ? ['FAIL', failure.message] : ['PASS', value]);
    },
  }),
  keyword({
    name: 'Run Keyword And Return Status',
    args: NESTED_CALL,
    doc: `Runs a keyword and returns \`\`True\`\` if it passed and \`\`False\`\` if it failed.\n\n${UNCATCHABLE}`,
    example: '${same} =    Run Keyword And Return Status    Should Be Equal    a    b\nShould Not Be True    ${same}',
    ...runsKeywordAt(0),
    *run({ name, args }, context) {
      return (yield* catching(context, name, args)).failure === undefined;
    },
  }),
  keyword({
    name: 'Run Keyword And Continue On Failure',
    args: NESTED_CALL,
    doc: `Runs a keyword, and lets the test go on if it fails.\n\nThe test still fails in the end. ${UNCATCHABLE}`,
    example: 'Run Keyword And Continue On Failure    Should Be Equal    a    a\nLog    This runs either way.',
    ...runsKeywordAt(0),
    *run({ name, args }, context) {
      const { outcome, value } = yield* attemptKeyword(context.run, name, args);
      const continuable = outcome?.kind === 'failure' && isCatchable(outcome);
      passOn(continuable ? { ...withContinuable(outcome, true), returned: value } : outcome);
      return value;
    },
  }),
  keyword({
    name: 'Run Keyword And Expect Error',
    args: ['expected_error: str', ...NESTED_CALL],
    doc: `Runs a keyword that should fail with \`\`expected_error\`\`, and returns the actual message.

The expected error is a glob pattern unless it starts with one of these prefixes:

| =Prefix= | =The message must= |
| \`\`EQUALS:\`\` | be exactly this |
| \`\`STARTS:\`\` | begin with this |
| \`\`REGEXP:\`\` | match this regular expression in full |
| \`\`GLOB:\`\` | match this glob pattern |

${UNCATCHABLE}`,
    example: 'Run Keyword And Expect Error    STARTS: Out of    Fail    Out of tea',
    ...runsKeywordAt(1),
    *run({ expected_error: expected, name, args }, context) {
      const { failure } = yield* catching(context, name, args);
      if (!failure) throw new KeywordFailure(`Expected error '${expected}' did not occur.`);
      if (isExpected(failure.message, expected)) return failure.message;
      throw new KeywordFailure(`Expected error '${expected}' but got '${failure.message}'.`);
    },
  }),
];

function isExpected(message: string, expected: string): boolean {
  const prefixed = Object.entries(MATCHERS_BY_PREFIX).find(([prefix]) => expected.startsWith(prefix));
  if (!prefixed) return MESSAGE_MATCHERS.GLOB(message, expected);
  const [prefix, matches] = prefixed;
  return matches(message, expected.slice(prefix.length).trimStart());
}
