/** The keywords that change what the results say about the running test or suite. */
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import type { RunningSuite, RunningTest } from '../../engine/running/run';
import { NormalizedDict } from '../../engine/variables/normalized-dict';
import { appendToMessage, splitHtmlMark } from '../../text/html';
import { str } from '../../values/repr';

const APPEND = 'append: bool = False';
const TOP = 'top: bool = False';
const SEPARATOR = "separator: str = ' '";
const APPEND_DOC = 'With ``append`` the text is added to the old one, after ``separator``.';
const TOP_DOC = `${APPEND_DOC} With \`\`top\`\` it is the outermost suite that changes.`;

interface Appending {
  readonly append: boolean;
  readonly separator: string;
}

export const describingKeywords = [
  keyword({
    name: 'Set Test Message',
    args: ['message: str', APPEND, SEPARATOR],
    doc: `Sets the message of the running test.

${APPEND_DOC} A later failure replaces the message, but in the test's teardown this keyword can replace a failure's. Start it with \`\`*HTML*\`\` for HTML.`,
    example: 'Set Test Message    Brewed in 3 minutes.',
    run({ message, append, separator }, context) {
      const test = runningTest(context, 'Set Test Message');
      test.message = append && test.message ? appendToMessage(test.message, [separator, message]) : message;
      if (test.inTeardown) context.run.scopes.setTest('${TEST_MESSAGE}', test.message);
      const { text, html } = splitHtmlMark(test.message);
      context.log(`Set test message to:\n${text}`, 'INFO', { html });
    },
  }),
  keyword({
    name: 'Set Test Documentation',
    args: ['doc: str', APPEND, SEPARATOR],
    doc: `Sets the documentation of the running test.\n\n${APPEND_DOC}`,
    example:
      'Set Test Documentation    Checks the kettle.\nShould Be Equal    ${TEST DOCUMENTATION}    Checks the kettle.',
    run(args, context) {
      const test = runningTest(context, 'Set Test Documentation');
      test.doc = rewrite(test.doc, args.doc, args);
      context.run.scopes.setTest('${TEST_DOCUMENTATION}', test.doc);
      context.log(`Set test documentation to:\n${test.doc}`);
    },
  }),
  keyword({
    name: 'Set Suite Documentation',
    args: ['doc: str', APPEND, TOP, SEPARATOR],
    doc: `Sets the documentation of the running suite.\n\n${TOP_DOC}`,
    example: 'Set Suite Documentation    All about tea.\nShould Be Equal    ${SUITE DOCUMENTATION}    All about tea.',
    run(args, context) {
      const { top } = args;
      const suite = chooseSuite(context.run.suite, top);
      suite.doc = rewrite(suite.doc, args.doc, args);
      context.run.scopes.setSuite('${SUITE_DOCUMENTATION}', suite.doc, { top });
      context.log(`Set suite documentation to:\n${suite.doc}`);
    },
  }),
  keyword({
    name: 'Set Suite Metadata',
    args: ['name: str', 'value: str', APPEND, TOP, SEPARATOR],
    doc: `Sets one item of the running suite's metadata.\n\n${TOP_DOC}`,
    example: 'Set Suite Metadata    Kettle    steel\nShould Be Equal    ${SUITE METADATA}[Kettle]    steel',
    run(args, context) {
      const { name, top } = args;
      const suite = chooseSuite(context.run.suite, top);
      const metadata = new NormalizedDict(suite.metadata);
      const value = rewrite(str(metadata.get(name) ?? ''), args.value, args);
      metadata.set(name, value);
      suite.metadata = Array.from(metadata.entries(), ([key, text]) => [str(key), str(text)]);
      context.run.scopes.setSuite('${SUITE_METADATA}', metadata, { top });
      context.log(`Set suite metadata '${name}' to value '${value}'.`);
    },
  }),
];

function rewrite(old: string, text: string, { append, separator }: Appending): string {
  return append && old ? old + separator + text : text;
}

function runningTest({ run }: KeywordContext, keywordName: string): RunningTest {
  if (!run.test) throw new KeywordFailure(`'${keywordName}' keyword cannot be used in suite setup or teardown.`);
  return run.test;
}

function chooseSuite(suite: RunningSuite, top: boolean): RunningSuite {
  return top && suite.parent ? chooseSuite(suite.parent, top) : suite;
}
