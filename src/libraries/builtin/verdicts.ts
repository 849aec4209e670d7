/** The keywords that end a test on purpose. */
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { Interrupted, KeywordFailure } from '../../engine/running/failure';
import { splitHtmlMark } from '../../text/html';
import { str } from '../../values/repr';
import { holds } from './nested-calls';
import { applyTagChanges } from './tags';

const TAG_CHANGES =
  'Any ``tags`` are added to the test, except that one starting with ``-`` removes the tags that it matches.';

export const verdictKeywords = [
  keyword({
    name: 'Fail',
    args: ['msg: str | None = None', '*tags: str'],
    doc: `Fails the test with the given message.\n\n${TAG_CHANGES} A message that starts with \`\`*HTML*\`\` is shown as HTML.`,
    example: 'TRY\n    Fail    Out of tea\nEXCEPT    Out of tea\n    Log    Coffee, then.\nEND',
    run({ msg, tags }, context) {
      applyTagChanges(context, tags);
      throw new KeywordFailure(msg || 'AssertionError');
    },
  }),
  keyword({
    name: 'Fatal Error',
    args: ['msg: str | None = None'],
    doc: 'Fails the test and ends the whole run.\n\nThe remaining tests fail without being run. Teardowns that are due still run.',
    example: 'IF    1 > 2    Fatal Error    Arithmetic is broken.',
    run({ msg }) {
      throw new KeywordFailure(msg || 'AssertionError', { fatal: true });
    },
  }),
  keyword({
    name: 'Skip',
    args: ['msg: str = Skipped with Skip keyword.'],
    doc: 'Ends the test with the status SKIP.\n\nIts teardown still runs. In a suite setup it skips every test of the suite.',
    example: 'IF    1 > 2    Skip    Not today.',
    run({ msg }) {
      throw new KeywordFailure(msg, { skip: true });
    },
  }),
  keyword({
    name: 'Skip If',
    args: ['condition: Expression', 'msg: str | None = None'],
    doc: 'Acts as `Skip` when ``condition`` is true.\n\nWithout ``msg``, the condition itself is the message.',
    example: 'Skip If    1 > 2    Not today.',
    run({ condition, msg }, context) {
      if (holds(condition, context)) throw new KeywordFailure(msg || str(condition), { skip: true });
    },
  }),
  keyword({
    name: 'Pass Execution',
    args: ['message: str', '*tags: str'],
    doc: `Ends the test, setup or teardown early, as passed.

Failures that execution continued after still count. ${TAG_CHANGES}`,
    example: 'Pass Execution    Nothing more to check.\nFail    This is not run.',
    run: ({ message, tags }, context) => passExecution(context, message, tags),
  }),
  keyword({
    name: 'Pass Execution If',
    args: ['condition: Expression', 'message: str', '*tags: str'],
    doc: 'Acts as `Pass Execution` when ``condition`` is true.\n\nVariables in the message and the tags are resolved only then.',
    example: 'Pass Execution If    1 < 2    Nothing more to check.',
    resolves: 1,
    run({ condition, message, tags }, context) {
      if (!holds(condition, context)) return;
      const { variables } = context;
      passExecution(
        context,
        variables.replaceString(message),
        variables.replaceList(tags).map((tag) => str(tag)),
      );
    },
  }),
];

function passExecution(context: KeywordContext, written: string, tags: readonly string[]): never {
  const message = written.trim();
  if (message === '') throw new KeywordFailure('Message cannot be empty.');
  applyTagChanges(context, tags);
  const { text, html } = splitHtmlMark(message);
  context.log(`Execution passed with message:\n${text}`, html ? 'HTML' : 'INFO');
  throw new Interrupted({ kind: 'PASS', message });
}
