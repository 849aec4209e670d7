import { PyBytes } from '../../values/bytes';
import { decode } from '../../values/codecs/codecs';
import { PyError } from '../../values/errors';
import { expectText } from '../../values/expect';
import { defineMembers } from '../../values/function';
import { PyIterator } from '../../values/iterate';
import { PATH_TYPE, POSIX_PATH_TYPE, PyPath, toPath } from '../../values/path';
import { repr } from '../../values/repr';
import { PyModule } from '../module';
import type { World } from '../world';
import { absolutePath, existing, factsOf, listDirectory } from './file-access';
import { expandUser } from './os-path';

export function createPathlib(): PyModule {
  return new PyModule('pathlib', { inPython: { Path: PATH_TYPE, PosixPath: POSIX_PATH_TYPE } });
}

/** The methods of a path that look at the outside world, which the path itself knows nothing of. */
export const pathMembers = defineMembers<{ readonly world: World; readonly path: PyPath }>('PosixPath', {
  'absolute()': ({ world, path }) => toPath(world.workingDirectory, path),
  'expanduser()': ({ world, path }) => new PyPath(expandUser(world, path.text)),
  'exists()': ({ world, path }) => factsOf(world, path) !== undefined,
  'is_dir()': ({ world, path }) => factsOf(world, path)?.kind === 'directory',
  'is_file()': ({ world, path }) => factsOf(world, path)?.kind === 'file',
  'iterdir()': ({ world, path }) =>
    new PyIterator(
      'map',
      listDirectory(world, path).map((name) => toPath(path, name)),
    ),
  'read_bytes()': ({ world, path }) => new PyBytes(read(world, path)),
  'read_text(encoding?, errors?)': ({ world, path }, encoding = null, errors = null) =>
    decode(read(world, path), expectText(encoding ?? 'utf-8'), expectText(errors ?? 'strict')).replace(/\r\n?/g, '\n'),
});

function read(world: World, path: PyPath): Uint8Array {
  if (existing(world, path).kind !== 'directory') return world.files.read(absolutePath(world, path));
  throw new PyError('IsADirectoryError', `[Errno 21] Is a directory: ${repr(path.text)}`);
}
