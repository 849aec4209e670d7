import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPathConflict } from '../file-paths';
import { DEFAULT_RUN_SETTINGS, type Project } from '../project';
import { mergeProjects } from './merge';

function project(files: Record<string, string>, rest: Partial<Project> = {}): Project {
  const map = new Map(Object.entries(files));
  return { name: 'P', files: map, openFile: undefined, runSettings: DEFAULT_RUN_SETTINGS, ...rest };
}

test.each([
  ['different files', { a: '1', b: '0' }, { a: '0', b: '2' }, { a: '1', b: '2' }],
  ['the same edit', { a: '1', b: '0' }, { a: '1', b: '0' }, { a: '1', b: '0' }],
  ['deletions', { a: '0' }, { b: '0' }, {}],
  ['edits and deletions', { a: '1' }, { b: '2' }, { a: '1', b: '2' }],
  ['one file', { a: '1' }, { a: '2' }, { a: '1', '_conflict-a': '2' }],
  ['a file and a folder', { c: '1' }, { 'c/d': '2' }, { 'c/d': '2', '_conflict-c': '1' }],
])('changes to %s', (_, ours, theirs, merged) => {
  const { files } = mergeProjects([project({ a: '0', b: '0' })], project(ours), project(theirs)).project;
  expect(Object.fromEntries(files)).toEqual(merged);
});

test('the name, the options and the folders each follow whoever changed them', () => {
  const runSettings = { commandLine: ['--dryrun'], environment: [] };
  const base = project({}, { emptyFolders: ['gone', 'kept'] });
  const ours = project({}, { name: 'Mine', emptyFolders: ['kept', 'mine'] });
  const theirs = project({}, { runSettings, emptyFolders: ['gone', 'kept', 'theirs'] });
  expect(mergeProjects([base], ours, theirs).project).toEqual(
    project({}, { name: 'Mine', runSettings, emptyFolders: ['kept', 'theirs', 'mine'] }),
  );
});

test('a save that may have gone through is not taken for another tab', () => {
  const [base, sent] = [project({ a: 'x' }), project({ a: 'xy' })];
  for (const stored of [base, sent]) {
    for (const text of ['x', 'xyz']) {
      const merged = mergeProjects([base, sent], project({ a: text }), stored);
      expect([Object.fromEntries(merged.project.files), merged.conflicts]).toEqual([{ a: text }, []]);
    }
  }
});

test('no text that either side wrote is lost', () => {
  const side = (name: string) =>
    fc
      .dictionary(fc.constantFrom('a', 'a/b', 'c', '_conflict-c'), fc.constantFrom('base', name))
      .filter((files) => !findPathConflict(Object.keys(files)))
      .map((files) => project(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text + path]))));
  const holds = (base: Project, ours: Project, theirs: Project) => {
    const { files } = mergeProjects([base], ours, theirs).project;
    const written = [...ours.files, ...theirs.files].filter(([path, text]) => base.files.get(path) !== text);
    for (const [, text] of written) expect([...files.values()]).toContain(text);
    expect(findPathConflict([...files.keys()])).toBeUndefined();
  };
  fc.assert(fc.property(side('base'), side('ours'), side('theirs'), holds), { seed: 3, numRuns: 300 });
});
