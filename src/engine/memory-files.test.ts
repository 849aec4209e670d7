import { describe, expect, it } from 'vitest';
import { MemoryFileSystem } from './memory-files';

const bytes = (text: string) => new TextEncoder().encode(text);
const create = () => new MemoryFileSystem({ '/p/a.txt': 'A', '/p/d/b.txt': 'B' }, () => 5);

describe('MemoryFileSystem', () => {
  it('holds the files that it starts with', () => {
    const files = create();
    expect(files.list('/p')).toEqual(['a.txt', 'd']);
    expect(files.status('/p/d/../a.txt')).toEqual({ kind: 'file', size: 1, modified: 5 });
    expect(files.status('/p/a.txt/x')).toBeUndefined();
    expect(files.writtenPaths()).toEqual([]);
  });

  it('fills up, and has room again for what is removed or replaced', () => {
    const files = new MemoryFileSystem({ '/d/a': '123', '/b': '45' }, () => 5, 6);
    files.append('/b', bytes('6'));
    expect(() => files.append('/b', bytes('7'))).toThrow("[Errno 28] No space left on device: '/b'");
    expect(() => files.copy('/b', '/c')).toThrow('No space left on device');
    files.write('/b', bytes('abc'));
    files.move('/d', '/e');
    files.remove('/e');
    files.copy('/b', '/c');
    expect(() => files.write('/f', bytes('x'))).toThrow('No space left on device');
  });

  it('shares no bytes with its callers', () => {
    const files = create();
    const content = bytes('x');
    files.write('/p/x', content);
    content.fill(0);
    files.read('/p/x').fill(0);
    expect(files.read('/p/x')).toEqual(bytes('x'));
  });

  it('tells what was written and is still there', () => {
    const files = create();
    for (const part of ['1', '23', '4']) files.append('/p/a.txt', bytes(part));
    files.makeDirectory('/t/u');
    files.append('/t/u/gone', bytes(''));
    files.remove('/t/u');
    files.move('/p/d', '/t/e');
    expect(files.read('/p/a.txt')).toEqual(bytes('A1234'));
    expect(files.writtenPaths()).toEqual(['/p/a.txt', '/t/e/b.txt']);
  });

  it.each<[string, (files: MemoryFileSystem) => unknown]>([
    ["[Errno 2] No such file or directory: '/x'", (files) => files.read('/x')],
    ["[Errno 2] No such file or directory: '/x/y'", (files) => files.write('/x/y', bytes(''))],
    ["[Errno 21] Is a directory: '/p'", (files) => files.write('/p', bytes(''))],
    ["[Errno 20] Not a directory: '/p/a.txt'", (files) => files.list('/p/a.txt')],
    ["[Errno 17] File exists: '/p/a.txt'", (files) => files.makeDirectory('/p/a.txt')],
    ["[Errno 22] Invalid argument: '/p'", (files) => files.move('/p', '/p/d/p')],
    ["[Errno 39] Directory not empty: '/p'", (files) => files.move('/p/d', '/p')],
  ])('fails with %s', (message, action) => expect(() => action(create())).toThrow(message));
});
