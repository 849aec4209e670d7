/** The ways to make a run green without doing a lesson's task. */
import { isRobotData } from '../../language/file-kinds';
import type { Definition } from '../../syntax/tree';
import { walkSteps } from '../../syntax/walk';
import { normalizeName } from '../../text/normalize';
import { readSource } from './checks/source-rows';
import type { Files } from './course';
import { textOf } from './file-text';

export interface Shortcut {
  /** Follows "when", as in "when test 'Login' is deleted". */
  readonly description: string;
  readonly files: Files;
}

type Edit = readonly [fromLine: number, toLine: number, replacement: readonly string[]];

const NOTHING = '    No Operation';
const ASSERTION = /\b(should|must)\b|^(then|verify|check|assert) /i;

const WAYS: Readonly<Record<string, (test: Definition) => Edit[]>> = {
  deleted: ({ line, endLine }) => [[line, endLine, []]],
  emptied: (test) =>
    isEmpty(test) ? [] : [[test.line, test.endLine, [test.name.text, '    [Template]    NONE', NOTHING]]],
  skipped: ({ name, line, endLine }) => [[line, endLine, [name.text, '    [Template]    NONE', '    Skip']]],
  'left without its assertions': ({ body, line: nameLine }) => {
    const edits: Edit[] = [];
    walkSteps(body, (step) => {
      if (step.kind === 'call' && step.line > nameLine && ASSERTION.test(step.name?.text ?? ''))
        edits.push([step.line, step.cells.at(-1)?.line ?? step.line, [NOTHING]]);
    });
    return edits;
  },
};

/** Each way applied to each test by itself. */
export function shortcutsOnEachTest(files: Files): Shortcut[] {
  return testsOf(files).flatMap(({ name }) => shortcutsOn(files, [name.text], `test '${name.text}'`));
}

/** Each way applied to all the named tests at once. */
export function shortcutsOn(files: Files, names: readonly string[], subject: string): Shortcut[] {
  const tests = testsOf(files).filter(({ name }) => names.includes(name.text));
  return Object.entries(WAYS).flatMap(([way, editsOf]) => {
    const edits = tests.flatMap((test) => editsOf(test).map((edit) => ({ path: test.path, edit })));
    const changed = new Map(files);
    // From the bottom up, so that the lines above keep their numbers.
    for (const { path, edit } of edits.toReversed())
      changed.set(path, applyEdit(textOf(changed.get(path) ?? ''), edit));
    return edits.length === 0 ? [] : [{ description: `${subject} is ${way}`, files: changed }];
  });
}

function testsOf(files: Files): (Definition & { readonly path: string })[] {
  return [...files]
    .filter(([path]) => isRobotData(path))
    .flatMap(([path, content]) => readSource(path, content).definitions.map((definition) => ({ ...definition, path })))
    .filter(({ kind }) => kind === 'test');
}

function applyEdit(text: string, [from, to, replacement]: Edit): string {
  const lines = text.split('\n');
  return lines.toSpliced(from - 1, to - from + 1, ...replacement).join('\n');
}

function isEmpty({ body }: Definition): boolean {
  return body.every((step) => step.kind === 'call' && normalizeName(step.name?.text ?? '') === 'nooperation');
}
