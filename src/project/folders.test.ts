import { expect, test } from 'vitest';
import { findMoveProblem, withAddedFiles, withMovedEntry, withoutEntry } from './folders';
import { DEFAULT_RUN_SETTINGS, type Project } from './project';

const filesOf = (...paths: string[]) => new Map(paths.map((path) => [path, path]));
const PROJECT: Project = {
  name: '',
  files: filesOf('a.robot', 'lib/b.py', 'libs/deep/c.py'),
  emptyFolders: ['libs/none'],
  openFile: 'libs/deep/c.py',
  runSettings: DEFAULT_RUN_SETTINGS,
};

test('a folder moves with all that is in it, and no folder with a like name', () => {
  expect([...withMovedEntry(PROJECT, 'lib', 'x').files.keys()]).toEqual(['a.robot', 'x/b.py', 'libs/deep/c.py']);
  expect(withMovedEntry(PROJECT, 'libs', 'lib/y')).toMatchObject({
    openFile: 'lib/y/deep/c.py',
    emptyFolders: ['lib/y/none'],
  });
});

test('a folder outlasts its last file, and is no longer empty once it gets one', () => {
  expect(withoutEntry(PROJECT, 'lib/b.py').emptyFolders).toEqual(['libs/none', 'lib']);
  expect(withMovedEntry(PROJECT, 'lib/b.py', 'libs/none/b.py').emptyFolders).toEqual(['lib']);
  expect(withoutEntry(PROJECT, 'libs')).toMatchObject({ openFile: undefined, emptyFolders: [] });
});

test.each([
  ['a.robot', 'A.robot', undefined],
  ['lib', 'lib/inner', 'A folder cannot go inside itself.'],
  ['lib', 'LIBS', "There is already a folder named 'libs'."],
  ['a.robot', 'libs/none', "There is already a folder named 'libs/none'."],
  ['lib', 'a.robot/lib', "'a.robot' is a file, so nothing can go inside it."],
  ['lib', 'x'.repeat(252), 'A path may have at most 255 characters.'],
])('moving %s to %s', (from, to, problem) => {
  expect(findMoveProblem(PROJECT, from, to)).toBe(problem);
});

test('added files overwrite nothing', () => {
  const { project, paths } = withAddedFiles(PROJECT, { files: filesOf('a.robot/x', 'a.robot', 'lib', 'lib/new') });
  expect(paths).toEqual(['a-2.robot/x', 'a-3.robot', 'lib-2', 'lib/new']);
  expect(project.files.get('a.robot')).toBe('a.robot');
  expect(project.files.size).toBe(7);
});
