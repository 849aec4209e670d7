import { baseName, directoryName, joinPath, normalizePath } from '../text/paths';
import { fileError } from './file-errors';
import type { FileStatus, FileSystem } from './host';

interface FileEntry {
  readonly kind: 'file';
  /** May have spare room after `size`, so that appending takes constant time on average. */
  buffer: Uint8Array;
  size: number;
  modified: number;
  written: boolean;
}

interface DirectoryEntry {
  readonly kind: 'directory';
  readonly children: Map<string, Entry>;
  modified: number;
}

type Entry = FileEntry | DirectoryEntry;

/** Of all files together. Past it the disk is full, where the page's memory would otherwise be. */
const CAPACITY_BYTES = 500_000_000;

/** A file system in memory, for the browser and for tests. */
export class MemoryFileSystem implements FileSystem {
  private readonly root: DirectoryEntry;
  private readonly now: () => number;
  private freeBytes: number;

  /** `files` maps absolute paths to their content; the directories above them are made too. */
  constructor(
    files: Readonly<Record<string, string | Uint8Array>> = {},
    now: () => number = Date.now,
    capacity = CAPACITY_BYTES,
  ) {
    this.now = now;
    this.freeBytes = capacity;
    this.root = { kind: 'directory', children: new Map(), modified: now() };
    for (const [path, content] of Object.entries(files)) {
      this.makeDirectory(directoryName(path));
      this.write(path, typeof content === 'string' ? new TextEncoder().encode(content) : content);
      this.file(path).written = false;
    }
  }

  /** The files that were created, changed or moved since the start and are still there, in path order. */
  writtenPaths(): string[] {
    return [...filesUnder('/', this.root)].flatMap(([path, file]) => (file.written ? [path] : [])).sort();
  }

  status(path: string): FileStatus | undefined {
    const entry = this.find(path);
    if (typeof entry === 'string') return undefined;
    return { kind: entry.kind, size: entry.kind === 'file' ? entry.size : 0, modified: entry.modified };
  }

  read(path: string): Uint8Array {
    const { buffer, size } = this.file(path);
    return buffer.slice(0, size);
  }

  write(path: string, content: Uint8Array): void {
    const old = this.status(path);
    if (old?.kind === 'directory') throw fileError('EISDIR', path);
    if (content.length - (old?.size ?? 0) > this.freeBytes) throw fileError('ENOSPC', path);
    const buffer = new Uint8Array(content);
    this.place(path, { kind: 'file', buffer, size: buffer.length, modified: this.now(), written: true });
  }

  append(path: string, content: Uint8Array): void {
    if (!this.status(path)) this.write(path, new Uint8Array());
    const file = this.file(path);
    if (content.length > this.freeBytes) throw fileError('ENOSPC', path);
    this.freeBytes -= content.length;
    const size = file.size + content.length;
    if (size > file.buffer.length) {
      const grown = new Uint8Array(size * 2);
      grown.set(file.buffer);
      file.buffer = grown;
    }
    file.buffer.set(content, file.size);
    Object.assign(file, { size, modified: this.now(), written: true });
  }

  list(directory: string): string[] {
    const entry = this.entry(directory);
    if (entry.kind === 'file') throw fileError('ENOTDIR', directory);
    return [...entry.children.keys()];
  }

  makeDirectory(path: string): void {
    const kind = this.status(path)?.kind;
    if (kind === 'directory') return;
    if (kind === 'file') throw fileError('EEXIST', path);
    const parent = directoryName(normalizePath(path));
    if (!this.status(parent)) this.makeDirectory(parent);
    this.place(path, { kind: 'directory', children: new Map(), modified: this.now() });
  }

  remove(path: string): void {
    if (this.entry(path) === this.root) throw fileError('EBUSY', path);
    this.place(path, undefined);
  }

  copy(source: string, destination: string): void {
    this.write(destination, this.read(source));
  }

  move(source: string, destination: string): void {
    const entry = this.entry(source);
    const target = this.find(destination);
    if (target === entry) return;
    if (entry === this.root || normalizePath(destination).startsWith(`${normalizePath(source)}/`)) {
      throw fileError('EINVAL', source);
    }
    if (typeof target !== 'string') {
      if (target.kind !== entry.kind) throw fileError(target.kind === 'file' ? 'ENOTDIR' : 'EISDIR', destination);
      if (target.kind === 'directory' && target.children.size > 0) throw fileError('ENOTEMPTY', destination);
    }
    this.place(destination, entry);
    this.place(source, undefined);
    for (const [, file] of filesUnder(destination, entry)) file.written = true;
  }

  setModified(path: string, milliseconds: number): void {
    this.entry(path).modified = milliseconds;
  }

  private find(path: string): Entry | 'ENOENT' | 'ENOTDIR' {
    let entry: Entry = this.root;
    for (const name of normalizePath(path).split('/')) {
      if (name === '' || name === '.') continue;
      if (entry.kind === 'file') return 'ENOTDIR';
      const child: Entry | undefined = entry.children.get(name);
      if (!child) return 'ENOENT';
      entry = child;
    }
    return entry;
  }

  private entry(path: string): Entry {
    const entry = this.find(path);
    if (typeof entry === 'string') throw fileError(entry, path);
    return entry;
  }

  private file(path: string): FileEntry {
    const entry = this.entry(path);
    if (entry.kind === 'directory') throw fileError('EISDIR', path);
    return entry;
  }

  /** Puts `entry` at `path`, or with `undefined` clears the place. */
  private place(path: string, entry: Entry | undefined): void {
    const normalized = normalizePath(path);
    const parent = this.find(directoryName(normalized));
    if (typeof parent === 'string') throw fileError(parent, path);
    if (parent.kind === 'file') throw fileError('ENOTDIR', path);
    const name = baseName(normalized);
    this.freeBytes += bytesIn(parent.children.get(name)) - bytesIn(entry);
    if (entry) parent.children.set(name, entry);
    else parent.children.delete(name);
    parent.modified = this.now();
  }
}

function bytesIn(entry: Entry | undefined): number {
  if (entry?.kind !== 'directory') return entry?.size ?? 0;
  return [...entry.children.values()].reduce((sum, child) => sum + bytesIn(child), 0);
}

function* filesUnder(path: string, entry: Entry): Generator<[string, FileEntry]> {
  if (entry.kind === 'file') yield [path, entry];
  else for (const [name, child] of entry.children) yield* filesUnder(joinPath(path, name), child);
}
