/** The parts of Emscripten's file system that Pyodide's types leave out. */

export interface Node {
  readonly id: number;
  readonly mode: number;
  name: string;
  node_ops: object;
  stream_ops: object;
}

export interface Stream {
  readonly node: Node;
  readonly position: number;
}

export interface EmscriptenFiles {
  readonly root: Node;
  readonly ErrnoError: new (code: number) => Error;
  lookupNode(parent: Node, name: string): Node;
  createNode(parent: Node, name: string, mode: number): Node;
  destroyNode(node: Node): void;
  getPath(node: Node): string;
  isDir(mode: number): boolean;
  rmdir(path: string): void;
  chdir(path: string): void;
}

/** Emscripten's own numbers, which are not Linux's. */
export const ERRNO = { EACCES: 2, EEXIST: 20, EINVAL: 28, EIO: 29, EISDIR: 31, ENOENT: 44, ENOTDIR: 54, ENOTEMPTY: 55 };
