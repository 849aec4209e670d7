import { expect, test } from 'vitest';
import { runnableLines } from './runnable-lines';
import { isSuiteFile } from './suite-files';

test('tests can be run, and their header runs the file', () => {
  const text = '*** Test Cases ***\nOne\n    Log    1\nTwo    Log    2\n*** Keywords ***\nThree\n    Log    3\n';
  expect(runnableLines(text)).toEqual([
    { line: 1, endLine: 1, runs: 'file' },
    { line: 2, endLine: 3, runs: 'test' },
    { line: 4, endLine: 4, runs: 'test' },
  ]);
});

test('tasks and translations count, and an empty section does not', () => {
  expect(runnableLines('Language: fi\n*** Tehtävät ***\nYksi\n').map(({ runs }) => runs)).toEqual(['file', 'task']);
  expect(runnableLines('*** Test Cases ***\n')).toEqual([]);
});

test('only suite files can be run by themselves', () => {
  expect(['a/B.ROBOT', 'a.resource', 'a/__init__.robot', '_a.robot'].filter(isSuiteFile)).toEqual([
    'a/B.ROBOT',
    '_a.robot',
  ]);
});
