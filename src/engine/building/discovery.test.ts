import { describe, expect, it } from 'vitest';
import { MemoryFileSystem } from '../memory-files';
import { discoverSources, type SuiteSource } from './discovery';
import { suiteNameFromPath } from './suite-name';

const NAMES = 'b.robot A.ROBOT c.txt _d.robot .e.robot __init__.robot CVS/f.robot sub/b.robot sub/deep/g.robot';
const disk = {
  files: new MemoryFileSystem(Object.fromEntries(NAMES.split(' ').map((name) => [`/w/t/${name}`, '']))),
  workingDirectory: '/w',
};

function filesIn(source: SuiteSource): string[] {
  if (source.kind === 'file') return [source.path.slice('/w/t/'.length)];
  return [...(source.initFile ? ['(init)'] : []), ...source.children.flatMap(filesIn)];
}

const discover = (paths: string[], patterns: string[] = [], extensions = ['.robot']) =>
  filesIn(discoverSources(paths, { extensions, patterns }, disk, () => {})).join(' ');

describe('discovery', () => {
  it('orders by name and passes over hidden and foreign files', () => {
    expect(discover(['t'])).toBe('(init) A.ROBOT b.robot sub/b.robot sub/deep/g.robot');
    expect(discover(['t'], [], ['.txt'])).toBe('c.txt');
  });

  it('takes whatever is named, with an init file for several paths', () => {
    expect(discover(['t/c.txt', 't/__init__.robot', 't/_d.robot'])).toBe('(init) c.txt _d.robot');
  });

  it.each([
    ['B.robot', 'b.robot sub/b.robot'],
    ['?.txt', 'c.txt'],
    ['t/b.robot', 'b.robot'],
    ['t/*/*.robot', 'sub/b.robot'],
    ['t/**/*.robot', 'sub/b.robot sub/deep/g.robot'],
    ['t/s*/deep', 'sub/deep/g.robot'],
  ])('includes %s', (pattern, expected) => expect(discover(['t'], [pattern])).toBe(`(init) ${expected}`));

  it('names every missing path', () => {
    expect(() => discover(['x', 't', 'y'])).toThrow(
      "Parsing '/w/x' and '/w/y' failed: File or directory to execute does not exist.",
    );
  });

  it('reports a second init file', () => {
    const files = new MemoryFileSystem({ '/__init__.robot': '', '/__init__.txt': '' });
    const texts: string[] = [];
    const selection = { extensions: ['.robot', '.txt'], patterns: [] };
    discoverSources(['/'], selection, { files, workingDirectory: '/' }, ({ text }) => texts.push(text));
    expect(texts).toEqual(["Ignoring second test suite init file '/__init__.txt'."]);
  });
});

it.each([
  ['/x/01__some_tests.robot', 'file', 'Some Tests'],
  ['/x/My_tests.robot.rst', 'file', 'My tests'],
  ['/x/v2api.öl.robot', 'file', 'V2Api.Öl'],
  ['/x/only__.robot', 'file', 'Only'],
  ['/x/sub.suite.1', 'directory', 'Sub.Suite.1'],
] as const)('names %s', (path, kind, name) => expect(suiteNameFromPath(path, kind)).toBe(name));
