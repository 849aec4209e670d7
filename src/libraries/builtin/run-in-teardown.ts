import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { KeywordFailure } from '../../engine/running/failure';
import type { RunningSuite, RunningTest } from '../../engine/running/run';
import { NESTED_CALL, runsKeywordAt } from './nested-calls';

export const teardownKeywords = [
  inTestTeardown('Run Keyword If Test Failed', 'the test has failed', (test) => test.status === 'FAIL'),
  inTestTeardown('Run Keyword If Test Passed', 'the test has passed', (test) => test.status === 'PASS'),
  inTestTeardown(
    'Run Keyword If Timeout Occurred',
    'a test or keyword timeout expired',
    (test) => test.timeoutOccurred,
  ),
  inSuiteTeardown('Run Keyword If All Tests Passed', 'no test in the suite failed', ({ counts }) => counts.FAIL === 0),
  inSuiteTeardown('Run Keyword If Any Tests Failed', 'a test in the suite failed', ({ counts }) => counts.FAIL > 0),
];

function inTestTeardown(name: string, when: string, applies: (test: RunningTest) => boolean): LibraryKeyword {
  return conditional(name, 'test', when, ({ run: { test } }) => (test?.inTeardown ? applies(test) : undefined));
}

function inSuiteTeardown(name: string, when: string, applies: (suite: RunningSuite) => boolean): LibraryKeyword {
  return conditional(name, 'suite', when, ({ run: { suite } }) => (suite.inTeardown ? applies(suite) : undefined));
}

/** `applies` gives `undefined` outside the teardown where the keyword belongs. */
function conditional(
  ownName: string,
  place: 'test' | 'suite',
  when: string,
  applies: (context: KeywordContext) => boolean | undefined,
): LibraryKeyword {
  return keyword({
    name: ownName,
    args: NESTED_CALL,
    doc: `Runs a keyword if ${when}, and returns what it returns.\n\nIt works only in a ${place} teardown.`,
    example:
      place === 'test'
        ? `No Operation\n[Teardown]    ${ownName}    Log    Here ${when}.`
        : `*** Settings ***\nSuite Teardown    ${ownName}    Log    Here ${when}.\n\n*** Test Cases ***\nExample\n    No Operation`,
    ...runsKeywordAt(0),
    run({ name, args }, context) {
      const verdict = applies(context);
      if (verdict === undefined)
        throw new KeywordFailure(`Keyword '${ownName}' can only be used in ${place} teardown.`);
      return verdict ? context.runKeyword(name, args) : null;
    },
  });
}
