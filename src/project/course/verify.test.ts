import { expect, it } from 'vitest';
import { runRequest } from '../../testing/run-request';
import { COURSE_V1 } from './fixtures/course-v1';
import { readCourse } from './reading/read-course';
import { shortcutsOn } from './shortcuts';
import { verifyLesson } from './verify';

const [complete, least] = readCourse(COURSE_V1).course.lessons;

it('finds nothing wrong with a lesson that uses every key of version 1', async () => {
  expect(await verifyLesson(complete, runRequest)).toEqual({ mistakes: [], loopholes: [] });
});

it('points at the check that the solution does not meet', async () => {
  const { mistakes } = await verifyLesson({ ...least, solution: new Map() }, runRequest);
  const message = "The solution does not meet this check. Test 'Sums' failed: '1 + 1 == 3' should be true.";
  expect(mistakes).toEqual([{ path: '10-least/checks.yaml', line: 1, message }]);
});

it('reports a starter that passes', async () => {
  const { mistakes } = await verifyLesson({ ...least, starter: least.solution }, runRequest);
  expect(mistakes.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^The starter already meets every check/),
  ]);
});

it('reports the shortcuts that weak checks let through', async () => {
  const { loopholes } = await verifyLesson(least, runRequest);
  expect(loopholes.map(({ message }) => message.replace('The lesson also passes when ', ''))).toEqual([
    "each of the starter's failing tests is deleted.",
    "each of the starter's failing tests is emptied.",
    "each of the starter's failing tests is left without its assertions.",
    "test 'Sums' is deleted.",
    "test 'Sums' is emptied.",
    "test 'Sums' is left without its assertions.",
    "test 'Other' is deleted.",
  ]);
});

it('makes shortcuts that do turn a run green', () => {
  const suite = '*** Test Cases ***\nA\n    Log    1\n    Should Be True\n    ...    0\n\nB\n    Fail\n';
  const texts = shortcutsOn(new Map([['s.robot', suite]]), ['A'], 'A').map(({ files }) => files.get('s.robot'));
  expect(texts.map((text) => text.replace('*** Test Cases ***\n', '').replace(/\n+B\n {4}Fail\n$/, ''))).toEqual([
    '',
    'A\n    [Template]    NONE\n    No Operation',
    'A\n    [Template]    NONE\n    Skip',
    'A\n    Log    1\n    No Operation',
  ]);
});
