import { describe, expect, it } from 'vitest';
import { createLanguageService } from '../../language/service';
import { runRequest } from '../../testing/run-request';
import { toRunPath } from '../project';
import { BASICS_FILES } from './basics';
import { gradeLesson, isPassed } from './checks/grade';
import { solvedFiles } from './course';
import { readCourse } from './reading/read-course';
import { shortcutsOnEachTest } from './shortcuts';
import { COURSE_TEMPLATE } from './template';
import { verifyLesson } from './verify';

const basics = readCourse(BASICS_FILES);
const template = readCourse(COURSE_TEMPLATE.files);

it('reads the built-in course and the template without a mistake', () => {
  expect([basics.mistakes, template.mistakes]).toEqual([undefined, undefined]);
  expect(template.course.lessons).toHaveLength(2);
});

it("keeps the ids that learners' progress is saved under", () => {
  expect(basics.course.lessons.map(({ id }) => id).join(' ')).toBe(
    'first-test variables libraries lists-and-dictionaries keywords resources reading-a-log if for while try ' +
      'templates bdd tags setups-and-teardowns types secrets xml python',
  );
});

describe.each([basics, template].flatMap(({ course }) => course?.lessons ?? []))('$folder', (lesson) => {
  it('is passed by its solution, and not by its starter', async () => {
    const unmet = (await gradeLesson(lesson, solvedFiles(lesson), runRequest)).filter(({ state }) => state !== 'met');
    expect(unmet).toEqual([]);
    expect(isPassed(await gradeLesson(lesson, lesson.starter, runRequest))).toBe(false);
  });

  it('is not passed by deleting, emptying or skipping a test, or by removing its assertions', async () => {
    expect(shortcutsOnEachTest(solvedFiles(lesson)).length).toBeGreaterThanOrEqual(3);
    expect(await verifyLesson(lesson, runRequest)).toEqual({ mistakes: [], loopholes: [] });
  });

  it('has an explanation, hints, and a solution that the editor has nothing against', async () => {
    const service = await createLanguageService();
    const files = [...solvedFiles(lesson)];
    for (const [path, text] of files) service.setFile(toRunPath(path), text);
    await service.prepare();
    expect(files.flatMap(([path]) => service.diagnostics(toRunPath(path)).map(({ message }) => message))).toEqual([]);
    expect(lesson.explanation).not.toBe('');
    expect(lesson.hints).not.toEqual([]);
  });
});
