/** Shows Python the run's files at their own paths. Only the directories that CPython itself needs stay its own. */
import type { FileStatus, FileSystem } from '../../../engine/host';
import { cachedByIdentity } from '../../../text/cache';
import { joinPath } from '../../../text/paths';
import { PyError } from '../../../values/errors';
import { type EmscriptenFiles, ERRNO, type Node, type Stream } from './emscripten';
import { OpenFile } from './open-file';

const PYTHONS_OWN = ['lib', 'dev', 'proc'];
const DIRECTORY = 0o040755;
const FILE = 0o100644;
const BLOCK_SIZE = 4096;
const [SEEK_SET, SEEK_CUR] = [0, 1];

const ERRNO_BY_EXCEPTION: Readonly<Record<string, number>> = {
  FileExistsError: ERRNO.EEXIST,
  FileNotFoundError: ERRNO.ENOENT,
  IsADirectoryError: ERRNO.EISDIR,
  NotADirectoryError: ERRNO.ENOTDIR,
  PermissionError: ERRNO.EACCES,
};

export function mountHostFiles(FS: EmscriptenFiles, files: FileSystem): void {
  const fail = (code: number): never => {
    throw new FS.ErrnoError(code);
  };
  const pathOf = (parent: Node, name: string): string => joinPath(FS.getPath(parent), name);
  const fileOf = cachedByIdentity((node: Node) => new OpenFile(files, () => FS.getPath(node)));
  const statusOf = (node: Node): FileStatus => fileOf(node).status() ?? fail(ERRNO.ENOENT);
  const modeOf = ({ kind }: FileStatus): number => (kind === 'directory' ? DIRECTORY : FILE);
  const createNode = (parent: Node, name: string, mode: number): Node =>
    Object.assign(FS.createNode(parent, name, mode), { node_ops: nodeOperations, stream_ops: streamOperations });

  const nodeOperations = withErrno(FS, {
    lookup: (parent: Node, name: string) =>
      createNode(parent, name, modeOf(files.status(pathOf(parent, name)) ?? fail(ERRNO.ENOENT))),
    getattr: (node: Node) => describe(node, statusOf(node)),
    setattr(node: Node, { size, mtime }: { size?: number; mtime?: number | null }) {
      if (size !== undefined) fileOf(node).truncate(size);
      else if (typeof mtime === 'number') files.setModified(FS.getPath(node), mtime);
    },
    mknod(parent: Node, name: string, mode: number) {
      if (FS.isDir(mode)) files.makeDirectory(pathOf(parent, name));
      else files.write(pathOf(parent, name), new Uint8Array());
      return createNode(parent, name, FS.isDir(mode) ? DIRECTORY : FILE);
    },
    rename(node: Node, parent: Node, name: string) {
      const target = pathOf(parent, name);
      if (files.status(target)) FS.destroyNode(FS.lookupNode(parent, name));
      files.move(FS.getPath(node), target);
      node.name = name;
    },
    unlink(parent: Node, name: string) {
      fileOf(FS.lookupNode(parent, name)).detach();
      files.remove(pathOf(parent, name));
    },
    rmdir(parent: Node, name: string) {
      if (files.list(pathOf(parent, name)).length > 0) fail(ERRNO.ENOTEMPTY);
      files.remove(pathOf(parent, name));
    },
    readdir: (node: Node) => ['.', '..', ...files.list(FS.getPath(node))],
  });

  const streamOperations = withErrno(FS, {
    open: ({ node }: Stream) => void fileOf(node).users++,
    dup: ({ node }: Stream) => void fileOf(node).users++,
    close: ({ node }: Stream) => fileOf(node).close(),
    read({ node }: Stream, memory: Int8Array, offset: number, length: number, position: number) {
      const bytes = fileOf(node)
        .content()
        .subarray(position, position + length);
      memory.set(bytes, offset);
      return bytes.length;
    },
    write({ node }: Stream, memory: Int8Array, offset: number, length: number, position: number) {
      fileOf(node).write(new Uint8Array(memory.subarray(offset, offset + length)), position);
      return length;
    },
    llseek({ node, position }: Stream, offset: number, whence: number) {
      const start = whence === SEEK_SET ? 0 : whence === SEEK_CUR ? position : statusOf(node).size;
      return start + offset < 0 ? fail(ERRNO.EINVAL) : start + offset;
    },
  });

  FS.chdir('/');
  for (const name of ['tmp', 'home']) FS.destroyNode(FS.lookupNode(FS.root, name));
  const own = PYTHONS_OWN.map((name) => FS.lookupNode(FS.root, name));
  FS.root.node_ops = nodeOperations;

  // Emscripten trusts the nodes that it has seen, but the engine changes the same files behind its back.
  const lookupKnown = FS.lookupNode;
  FS.lookupNode = (parent, name) => {
    const node = lookupKnown(parent, name);
    if (parent.node_ops !== nodeOperations || own.includes(node)) return node;
    const status = files.status(pathOf(parent, name));
    if (status && modeOf(status) === node.mode) return node;
    FS.destroyNode(node);
    return lookupKnown(parent, name);
  };
}

function describe({ id, mode }: Node, { size, modified }: FileStatus): object {
  const time = new Date(modified);
  const blocks = Math.ceil(size / BLOCK_SIZE);
  const times = { atime: time, mtime: time, ctime: time };
  return { dev: 1, ino: id, mode, nlink: 1, uid: 0, gid: 0, rdev: 0, size, blksize: BLOCK_SIZE, blocks, ...times };
}

/** Any other error than an `ErrnoError` would end the interpreter. */
function withErrno(FS: EmscriptenFiles, operations: Record<string, (...args: never[]) => unknown>): object {
  const guarded = Object.entries(operations).map(([name, operation]) => [
    name,
    (...args: never[]): unknown => {
      try {
        return operation(...args);
      } catch (error) {
        if (error instanceof FS.ErrnoError) throw error;
        throw new FS.ErrnoError((error instanceof PyError && ERRNO_BY_EXCEPTION[error.typeName]) || ERRNO.EIO);
      }
    },
  ]);
  return Object.fromEntries(guarded);
}
