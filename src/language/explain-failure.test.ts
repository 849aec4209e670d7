import { expect, it } from 'vitest';
import { STANDARD_LIBRARIES } from '../libraries/catalog';
import { runSuite } from '../testing/run-suite';
import { normalizeName } from '../text/normalize';
import { explainFailure } from './explain-failure';
import { EXPLANATIONS } from './explanations';
import { inTest } from './fixtures/editing';

it.each([
  ['Log hello', EXPLANATIONS.singleSpace],
  ['${a} = Set Variable    1', EXPLANATIONS.singleSpace],
  ['Should Be Equal    a a', EXPLANATIONS.singleSpace],
  ['IF True', EXPLANATIONS.singleSpace],
  ['', EXPLANATIONS.unindented],
  ['WHILE    True', EXPLANATIONS.missingEnd],
  ['for    ${i}    in    a', EXPLANATIONS.marker('for', 'FOR')],
  ['for i in range(3):', EXPLANATIONS.marker('for', 'FOR')],
  ['Return the book', EXPLANATIONS.unknownKeyword],
  ['Should Be True    1 < 2:', EXPLANATIONS.trailingColon],
  ["Should Be True    'a' == green tea", EXPLANATIONS.unquotedWord('green tea')],
  ['ELIF    True', EXPLANATIONS.marker('ELIF', 'ELSE IF')],
  [':FOR    ${i}    IN    a', EXPLANATIONS.oldFor],
  ["Should Be True    tea == 'tea'", EXPLANATIONS.unquotedWord('tea')],
  ["Should Be True    ${TEST_NAME} == 'tea'", EXPLANATIONS.unquotedVariable('TEST_NAME')],
  ['Should Be True    “a”', EXPLANATIONS.curlyQuotes],
  ['Append To List    a    b', EXPLANATIONS.missingImport('Collections')],
  ['Shuold Be True    1', EXPLANATIONS.unknownKeyword],
  ['Log    ${zzz}', EXPLANATIONS.undefinedVariable],
  ['Log    a    levle=WARN', EXPLANATIONS.namedArgument],
  ['Should Be Equal    ${1}    1', EXPLANATIONS.stringAndNumber],
  ['Should Be True    $TEST_NAME > 1', EXPLANATIONS.stringAndNumber],
  ['Should Be Equal    ${1}    one', undefined],
  ['Should Be Equal    a    b', undefined],
  ['IF    1    ==    1', EXPLANATIONS.splitCondition],
  ['${a} =    3', EXPLANATIONS.plainAssignment],
  ['Should Be True    1 = 1', EXPLANATIONS.singleEquals],
])('explains the failure of %j', async (step, explanation) => {
  const [{ status, message }] = (await runSuite(inTest(step))).tests;
  const [name, ...args] = step.split('    ');
  expect(status).toBe('FAIL');
  expect(explainFailure({ message, name, args })).toBe(explanation);
});

it('explains a miscased import', () => {
  const message = "Importing library 'operatingsystem' failed: ModuleNotFoundError: No module named 'operatingsystem'";
  expect(explainFailure({ message })).toBe(EXPLANATIONS.miscasedImport('OperatingSystem'));
});

it('has a current index of the standard keywords (`vitest -u` renews it)', async () => {
  const index = {};
  for (const [name, load] of STANDARD_LIBRARIES) {
    if (name !== 'BuiltIn')
      index[name] = (await load())
        .describe()
        .map((keyword) => normalizeName(keyword.name))
        .sort()
        .join(' ');
  }
  await expect(`${JSON.stringify(index, null, 2)}\n`).toMatchFileSnapshot('./standard-keywords.json');
});
