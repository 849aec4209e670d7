/** The ways to make a run green without doing a lesson's task. */
import { isRobotData } from '../../language/file-kinds';
import type { Definition } from '../../syntax/tree';
import { walkSteps } from '../../syntax/walk';
import { normalizeName } from '../../text/normalize';
import { textOf } from '../file-text';
import type { FileContent } from '../project';
import { readSource } from './checks/source-rows';
import { type Files, overlay } from './course';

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

const MAX_TESTS = 25;

/** Each way applied to each of the first tests by itself. */
export function shortcutsOnEachTest(files: Files): Shortcut[] {
  const tests = testsOf(files).slice(0, MAX_TESTS);
  return tests.flatMap(({ name }) => shortcutsOn(files, [name.text], `test '${name.text}'`));
}

/** Each way applied to all the named tests at once. */
export function shortcutsOn(files: Files, names: readonly string[], subject: string): Shortcut[] {
  const wanted = new Set(names);
  const tests = testsOf(files).filter(({ name }) => wanted.has(name.text));
  return Object.entries(WAYS).flatMap(([way, editsOf]) => {
    const edited = new Map<string, (readonly string[])[]>();
    for (const test of tests) {
      for (const [from, to, replacement] of editsOf(test)) {
        // Each line is a list, so that an edit moves no other line.
        const lines = edited.get(test.path) ?? linesOf(files.get(test.path) ?? '');
        edited.set(test.path, lines.fill([], from, to).fill(replacement, from - 1, from));
      }
    }
    const texts = new Map([...edited].map(([path, lines]) => [path, lines.flat().join('\n')]));
    return texts.size === 0 ? [] : [{ description: `${subject} is ${way}`, files: overlay(files, texts) }];
  });
}

function testsOf(files: Files): (Definition & { readonly path: string })[] {
  return [...files]
    .filter(([path]) => isRobotData(path))
    .flatMap(([path, content]) => readSource(path, content).definitions.map((definition) => ({ ...definition, path })))
    .filter(({ kind }) => kind === 'test');
}

function linesOf(content: FileContent): (readonly string[])[] {
  return textOf(content)
    .split('\n')
    .map((line) => [line]);
}

function isEmpty({ body }: Definition): boolean {
  return body.every((step) => step.kind === 'call' && normalizeName(step.name?.text ?? '') === 'nooperation');
}
