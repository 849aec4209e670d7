import { describe, expect, it } from 'vitest';
import { createLanguageService } from '../../language/service';
import { runSuite } from '../../testing/run-suite';
import { draftOf, openBlocks, toSuggestions } from './typing';
import { withTest } from './with-test';

describe('a test from the console', () => {
  const STEPS = ['VAR    ${x}    a', 'IF    True\n    Should Be Equal    ${x}    a\nEND'];

  it.each([
    ['an empty file', '', []],
    ['a file of keywords', '*** Keywords ***\nK\n    No Operation', []],
    ['tests before keywords', '*** Test Cases ***\nT\n    K\n\n*** Keywords ***\nK\n    No Operation\n', ['T']],
    ['tasks', '*** Tasks ***\r\nT\r\n    No Operation\r\n', ['T']],
    ['a template', '*** Settings ***\nTest Template    Log\n*** Test Cases ***\nT    a\n', ['T']],
  ])('passes in %s', async (_name, before, others) => {
    const { text, line } = withTest(before, STEPS);
    const { tests, errors } = await runSuite(text);
    expect(tests.map(({ name, status }) => [name, status])).toEqual(
      [...others, 'From The Console'].map((name) => [name, 'PASS']),
    );
    expect(tests.at(-1)).toMatchObject({ node: { line }, log: expect.arrayContaining(['VAR ${x} [PASS]']) });
    expect(errors).toEqual([]);
  });

  it('takes a name that is free', () => {
    expect(withTest(withTest('', ['A']).text, ['B']).text).toBe(
      '*** Test Cases ***\nFrom The Console\n    A\n\nFrom The Console 2\n    B\n',
    );
  });
});

it.each([
  ['Log    a', 0],
  ['IF    True    Log    a', 0],
  ['FOR    ${i}    IN    a', 1],
  ['FOR    ${i}    IN    a\n    IF    True', 2],
  ['WHILE    False\n    Log    a\nEND', 0],
])('%j has %i open blocks', (input, count) => {
  expect(openBlocks(input)).toBe(count);
});

it.each([
  ['gree', 'Greet'],
  ['appendto', 'Append To List'],
  ['Log    a${cou', 'Log    a${count}'],
  ['IF    True\n    No Op', 'IF    True\n    No Operation'],
  ['Split To Lin', undefined],
])('%j is completed to %j', async (input, completed) => {
  const known = { steps: ['Import Library    Collections'], variables: ['${count}'] };
  const { text, position } = draftOf('*** Keywords ***\nGreet\n    Log    Hi', known, input, input.length);
  const service = await createLanguageService();
  service.setFile('a.robot', text);
  const [best] = toSuggestions(service.completions('a.robot', position), input, input.length);
  expect(best && input.slice(0, best.start) + best.text + input.slice(best.end)).toBe(completed);
});
