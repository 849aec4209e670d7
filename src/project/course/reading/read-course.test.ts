import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COURSE_V1 } from '../fixtures/course-v1';
import { readCourse } from './read-course';

const LESSON = '10-least/lesson.md';
const CHECKS = '10-least/checks.yaml';

/** A change to `undefined` removes the file. */
function changed(changes) {
  return new Map([...new Map([...COURSE_V1, ...Object.entries(changes)])].filter(([, text]) => text !== undefined));
}

function mistakesOf(changes) {
  return readCourse(changed(changes)).mistakes?.map(({ path, line, message }) => `${path}:${line ?? ''} ${message}`);
}

it('reads version 1', () => {
  const { course } = readCourse(COURSE_V1);
  expect(course).toMatchObject({
    id: 'fixture-course',
    title: 'Every key of version 1',
    introduction: 'An *introduction*.',
  });
  expect(course.lessons).toMatchObject([
    {
      id: 'greeting',
      title: 'A greeting',
      explanation: '![A dot](../pictures/dot.svg)\n\n```robot\n## Task\n```\n\n## Background\n\nMore.',
      task: 'Greet the guest.',
      hints: ['First.', 'Second.'],
      afterwards: 'Done.',
      openFile: 'words.resource',
      commandLine: ['--variable', 'GUEST:Ada Lovelace'],
      environment: [['CAFE', 'Café']],
    },
    { id: 'least', explanation: '', hints: [], openFile: 'suite.robot', commandLine: [] },
  ]);
  const at = (line) => ({ extraArguments: [], writtenAt: { path: '2-greeting/checks.yaml', line } });
  expect(course.lessons[0].checks).toEqual([
    {
      ...at(1),
      goal: 'It greets',
      test: ['Greets'],
      status: 'PASS',
      message: 'Said *',
      tags: ['smoke'],
      runs: ['Greet    Ada Lovelace', 'Should Be Equal'],
      inOrder: true,
      fails: ['Fail    Not yet'],
      logs: ['Hello*Café'],
      neverLogs: ['*password*'],
      feedback: 'Use `Log`.',
    },
    {
      ...at(14),
      goal: 'The keyword logs',
      file: 'words.resource',
      keyword: ['Greet'],
      has: ['Log'],
      lacks: ['No Operation'],
    },
    { ...at(19), goal: 'It is a smoke test', extraArguments: ['--include', 'smoke'], selects: ['Greets'] },
    { ...at(22), goal: 'It notices rudeness', variant: 'rude', test: ['Greets'], status: 'FAIL' },
    { ...at(26), file: 'suite.robot', unchanged: true },
  ]);
  const { starter, solution, variants } = course.lessons[0];
  expect([starter, solution, variants.get('rude')].map((files) => [...files.keys()])).toEqual([
    ['suite.robot', 'words.resource'],
    ['words.resource'],
    ['words.resource'],
  ]);
});

it('opens a suite first, and not the initialization file beside it', () => {
  const { course } = readCourse(changed({ '10-least/starter/__init__.robot': '' }));
  expect(course.lessons[1].openFile).toBe('suite.robot');
});

describe('files as people save them', () => {
  const gist = ({ course }) =>
    course.lessons.map(({ title, task, hints, environment, checks }) => [
      [title, task, hints, environment],
      checks.map(({ writtenAt, ...check }) => [check, writtenAt.line]),
    ]);
  const WAYS = {
    'a byte-order mark': (path, text) => [path, `\ufeff${text}`],
    CRLF: (path, text) => [path, text.replaceAll('\n', '\r\n')],
    CR: (path, text) => [path, text.replaceAll('\n', '\r')],
    'UTF-16': (path, text) => [path, Uint8Array.from(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    'Windows-1252': (path, text) => [path, Uint8Array.from(Buffer.from(text, 'latin1'))],
    tabs: (path, text) => [path, text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))],
    'no-break spaces': (path, text) => [path, text.replaceAll(' ', '\u00a0')],
    'upper-case names': (path, text) => [path.replace(/[^/]+$/, (name) => name.toUpperCase()), text],
  };
  it.each(Object.entries(WAYS))('%s', (_, save) => {
    const files = [...COURSE_V1].map(([path, text]) => (/\.(md|yaml)$/.test(path) ? save(path, text) : [path, text]));
    expect(gist(readCourse(new Map(files)))).toEqual(gist(readCourse(COURSE_V1)));
  });
});

const check = (...lines) => ({ [CHECKS]: `- goal: Go\n${lines.map((line) => `  ${line}\n`).join('')}` });
const frontMatter = (line) => ({ [LESSON]: `---\n${line}\n---\n# Title\n## Task\nDo.` });

it.each([
  [{ 'course.md': undefined }, 'course.md: This file is missing. A course has it in its top folder.'],
  [{ 'course.md': '# Title' }, "course.md:2 The format's version is missing."],
  [{ 'course.md': '---\nid: a\n---\n# Title' }, "course.md:2 The format's version is missing."],
  [
    { 'course.md': '---\nnew: key\nversion: 2\n---' },
    'course.md:3 The course is in version 2 of the format, and this Robopad reads version 1. Update Robopad to open it.',
  ],
  [{ 'course.md': '---\nversion: 1\n---\n' }, 'course.md: The title is missing.'],
  [{ [LESSON]: undefined }, `${LESSON}: This file is missing.`],
  [{ [LESSON]: '# Title' }, `${LESSON}: The task is missing.`],
  [{ [LESSON]: '# Title\n## Task\nDo.\n## Hint\n' }, `${LESSON}:4 There is nothing under '## Hint'.`],
  [{ [LESSON]: 'x'.repeat(100_001) }, `${LESSON}: This file may have at most 100,000 characters.`],
  [frontMatter('open: other.robot'), `${LESSON}:2 There is no file 'other.robot' in the 'starter' folder.`],
  [frontMatter('options: --nonsense'), `${LESSON}:2 The options are invalid: option --nonsense not recognized`],
  [frontMatter('colour: red'), `${LESSON}:2 Unknown key 'colour'. The keys are 'open', 'options' and 'environment'.`],
  [{ '10-least/solution/suite.robot': undefined }, `${LESSON}: The lesson has no 'solution' folder.`],
  [{ [CHECKS]: undefined }, `${CHECKS}: This file is missing.`],
  [{ [CHECKS]: '' }, `${CHECKS}:1 The file must be a list of checks, each beginning with '- '.`],
  [{ [CHECKS]: '- It passes' }, `${CHECKS}:1 Expected 'key: value' lines here.`],
  [{ [CHECKS]: '- status: PASS' }, `${CHECKS}:1 At least one check needs a 'goal'`],
  [check('test: Sums'), `${CHECKS}:1 This check checks nothing.`],
  [check('test: Sums', 'stauts: PASS'), `${CHECKS}:3 Unknown key 'stauts'. Did you mean 'status'?`],
  [check('status: green'), `${CHECKS}:2 'status' must be 'PASS', 'FAIL' or 'SKIP'.`],
  [check('has:'), `${CHECKS}:2 'has' must not be empty.`],
  [check('has: ${n: int}'), `${CHECKS}:2 This is not valid YAML`],
  [check('has: *tea*'), `${CHECKS}:2 Put quotes around a text that begins with a sign`],
  [check('has: &PRICES tea'), `${CHECKS}:2 Put quotes around a text that begins with a sign`],
  [check('has: [Arguments]'), `${CHECKS}:2 YAML reads [Arguments] as a list. Write it in quotes: '[Arguments]'.`],
  [check('has: a', 'has: b'), `${CHECKS}:3 This is not valid YAML: Map keys must be unique. To give a key several`],
  [check('keyword: Greet', 'status: PASS'), `${CHECKS}:3 'status' is about tests`],
  [check('unchanged: true'), `${CHECKS}:2 'unchanged' needs a 'file', a 'test' or a 'keyword'.`],
  [
    check('has: Log', 'file: other.robot'),
    `${CHECKS}:3 There is no file 'other.robot' in the starter or the solution.`,
  ],
  [check('status: FAIL', 'variant: bug'), `${CHECKS}:3 There is no folder 'variants/bug'.`],
  [
    check('has: Log', 'options: -i smoke'),
    `${CHECKS}:3 'options' changes a run, but this check looks only at the source.`,
  ],
  [{ [CHECKS]: '- goal: Go\n  status: PASS\n'.repeat(51) }, `${CHECKS}:1 A lesson may have at most 50 checks.`],
])('explains mistake %#', (changes, start) => {
  expect(mistakesOf(changes).map((mistake) => mistake.slice(0, start.length))).toEqual([start]);
});

it('refuses a course with no lessons, too many, or two with one id', () => {
  const course = ['course.md', COURSE_V1.get('course.md')];
  const copies = (names) =>
    names.flatMap((name) =>
      [...COURSE_V1].flatMap(([path, text]) =>
        path.startsWith('10-') ? [[path.replace('10-least', name), text]] : [],
      ),
    );
  const messageFor = (names) => readCourse(new Map([course, ...copies(names)])).mistakes[0].message;
  expect(messageFor([])).toMatch(/^The course has no lessons/);
  expect(messageFor(['1-loops', '2-loops'])).toMatch(/^The folders '1-loops' and '2-loops' differ only by number/);
  expect(messageFor(Array.from({ length: 101 }, (_, n) => `l${n}`))).toBe(
    'A course may have at most 100 lessons, not 101.',
  );
});

it('gives a course or mistakes for any damage, and never throws', () => {
  const paths = [...COURSE_V1.keys()].filter((path) => /\.(md|yaml)$/.test(path));
  const junk = fc.string({
    unit: fc.constantFrom(...'-:#[]{}*&!|>"\'\n ?%a', '---\n', '<<: ', '__proto__: ', '!!set '),
  });
  const property = fc.property(fc.constantFrom(...paths), fc.nat(400), junk, (path, at, inserted) => {
    const text = COURSE_V1.get(path);
    const { course, mistakes } = readCourse(changed({ [path]: text.slice(0, at) + inserted + text.slice(at) }));
    expect(course?.lessons.length ?? mistakes.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 7, numRuns: 80 });
});

it('refuses YAML that is nested without end', () => {
  expect(mistakesOf({ [CHECKS]: '['.repeat(50_000) })).toHaveLength(1);
});
