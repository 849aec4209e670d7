import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withMovedEntry, withoutEntry } from '../../project/folders';
import { DEFAULT_RUN_SETTINGS, toRunPath, withFile } from '../../project/project';
import { changeProject, replaceProject, useProject } from '../files/project-store';
import { writeProjectSetting } from '../projects/project-settings';
import { setBreakpoint, useBreakpoints } from './breakpoints';

const SUITE = '*** Test Cases ***\nT\n    Log    one\n    Log    two\n';
const VERSION_1 = readFileSync(new URL('fixtures/breakpoints-1.json', import.meta.url), 'utf8');

function open(id: string, files: Record<string, string>): void {
  const project = { name: id, files: new Map(Object.entries(files)), openFile: undefined };
  replaceProject({ ...project, runSettings: DEFAULT_RUN_SETTINGS }, { id, origin: undefined });
}

function openStored(stored: string, text: string): void {
  useProject.setState({ id: 'stored' });
  writeProjectSetting('breakpoints', stored);
  open('stored', { 'tests/a.robot': text });
}

const places = () => useBreakpoints.getState().breakpoints.map(({ source, line }) => `${source}:${line}`);

test('version 1 is read', () => {
  openStored(VERSION_1, SUITE);
  const source = toRunPath('tests/a.robot');
  expect(useBreakpoints.getState()).toEqual({
    pausesAtFailures: false,
    breakpoints: [
      { source, line: 3, condition: '$count > 3' },
      { source, line: 4, message: 'At ${count}' },
    ],
  });
});

test('stored ones find their lines in a file that has changed, or go with them', () => {
  openStored(VERSION_1, `\n\n${SUITE.replace('one', 'another')}`);
  expect(places()).toEqual([`${toRunPath('tests/a.robot')}:6`]);
});

test.each(['{', 'null', VERSION_1.replace('"version": 1', '"version": 2')])(
  'what cannot be read gives none',
  (text) => {
    openStored(text, SUITE);
    expect(useBreakpoints.getState()).toEqual({ breakpoints: [], pausesAtFailures: true });
  },
);

test('each project has its own, as they were last edited', () => {
  open('first', { 'a.robot': SUITE });
  setBreakpoint({ source: toRunPath('a.robot'), line: 4 });
  const edited = SUITE.replace('two', 'three');
  changeProject((project) => withFile(project, 'a.robot', edited));
  open('second', { 'a.robot': edited });
  expect(places()).toEqual([]);
  open('first', { 'a.robot': edited });
  expect(places()).toEqual([`${toRunPath('a.robot')}:4`]);
});

test('they follow their own file when a folder of equal ones moves, until it is no longer a suite', () => {
  open('moving', { 'old/a.robot': SUITE, 'old/b.robot': SUITE });
  setBreakpoint({ source: toRunPath('old/b.robot'), line: 3 });
  changeProject((project) => withMovedEntry(project, 'old', 'new'));
  expect(places()).toEqual([`${toRunPath('new/b.robot')}:3`]);
  changeProject((project) => withMovedEntry(project, 'new/b.robot', 'b.py'));
  expect(places()).toEqual([]);
});

test('they come back with a deleted file, but not in another file of that name', () => {
  open('deleting', { 'a.robot': SUITE, 'b.robot': `${SUITE}\n` });
  const breakpoints = ['a.robot', 'b.robot'].map((path) => ({ source: toRunPath(path), line: 3, condition: '$n' }));
  breakpoints.forEach(setBreakpoint);
  changeProject((project) => withoutEntry(project, 'a.robot'));
  changeProject((project) => withFile(project, 'a.robot', SUITE.replace('one', 'other')));
  expect(places()).toEqual([`${toRunPath('b.robot')}:3`]);
  changeProject((project) => withoutEntry(project, 'a.robot'));
  changeProject((project) => withFile(project, 'a.robot', SUITE));
  expect(useBreakpoints.getState().breakpoints).toEqual(breakpoints);
});
