import { expect, test } from 'vitest';
import { runSuite } from '../../testing/run-suite';

test("a dictionary's keys are a set to Python", async () => {
  const library = `from collections.abc import Set

def look(keys):
    raise AssertionError(repr([isinstance(keys, Set), keys == {'a'}, keys & {'a', 'b'}, {'a', 'b'} - keys]))`;
  const text = '*** Settings ***\nLibrary    views.py\n*** Test Cases ***\nTest    Look    ${{ {"a": 1}.keys() }}';
  const { tests } = await runSuite(text, { files: { 'views.py': library }, userCode: true });
  expect(tests[0].message).toBe("[True, True, {'a'}, {'b'}]");
});
