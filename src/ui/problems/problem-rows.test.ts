import { expect, test } from 'vitest';
import { countProblems, groupProblems } from './problem-rows';

const at = (line, severity) => ({ severity, range: { start: { line, column: 1 } } });
const CHECKED = new Map([
  ['b.robot', { diagnostics: [at(1, 'hint'), at(9, 'error'), at(4, 'error')] }],
  ['clean.robot', { diagnostics: [] }],
  ['a.robot', { diagnostics: [at(2, 'error')] }],
]);

test('files go by name, and their problems by gravity and line', () => {
  const lines = groupProblems(CHECKED).map(({ path, problems }) => [
    path,
    problems.map(({ range }) => range.start.line),
  ]);
  expect(lines).toEqual([
    ['a.robot', [2]],
    ['b.robot', [4, 9, 1]],
  ]);
});

test('counts cover all files', () => {
  expect(countProblems(CHECKED)).toEqual([
    ['error', 3],
    ['hint', 1],
  ]);
});
