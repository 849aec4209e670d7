import { baseName, directoryName, isAbsolute, joinPath, normalizePath, splitExtension } from '../../text/paths';
import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { isPyError, typeError, valueError } from '../../values/errors';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import { PyModule } from '../module';
import type { World } from '../world';
import { absolutePath, existing, factsOf, pathText } from './file-access';

export const PATH_CONSTANTS = { sep: '/', pathsep: ':', curdir: '.', pardir: '..', extsep: '.', altsep: null };

export function createOsPath(world: World): PyModule {
  return new PyModule('posixpath', {
    inPython: {
      ...PATH_CONSTANTS,
      'join(a, *p)': (first, ...rest) => joinPath(pathText(first), ...rest.map(joinedPart)),
      'basename(p)': (path) => baseName(pathText(path)),
      'dirname(p)': (path) => directoryName(pathText(path)),
      'split(p)': (path) => new PyTuple([directoryName(pathText(path)), baseName(pathText(path))]),
      'splitext(p)': (path) => new PyTuple(splitExtension(pathText(path))),
      'normpath(path)': (path) => normalizePath(pathText(path)),
      'normcase(s)': pathText,
      'isabs(s)': (path) => isAbsolute(pathText(path)),
      'abspath(path)': (path) => absolutePath(world, path),
      'relpath(path, start?)': (path, start = null) => {
        if (pathText(path) === '') throw valueError('no path specified');
        return relativePath(absolutePath(world, path), absolutePath(world, start ?? '.'));
      },
      'expanduser(path)': (path) => expandUser(world, pathText(path)),
      'expandvars(path)': (path) =>
        pathText(path).replace(
          /\$(?:(\w+)|\{([^}]*)\})/g,
          (whole, bare?: string, braced?: string) => world.environment.get(bare ?? braced ?? '') ?? whole,
        ),
      'exists(path)': (path) => factsOf(world, path) !== undefined,
      'isfile(path)': (path) => factsOf(world, path)?.kind === 'file',
      'isdir(s)': (path) => factsOf(world, path)?.kind === 'directory',
      'getsize(filename)': (path) => BigInt(existing(world, path).size),
      'getmtime(filename)': (path) => existing(world, path).modified / 1000,
    },
  });
}

function joinedPart(part: Value): string {
  try {
    return pathText(part);
  } catch (error) {
    if (!isPyError(error, 'TypeError')) throw error;
    throw typeError(`join() argument must be str, bytes, or os.PathLike object, not '${typeName(part)}'`);
  }
}

function relativePath(path: string, start: string): string {
  const [target = [], origin = []] = [path, start].map((each) => each.split('/').filter(Boolean));
  let shared = 0;
  while (shared < origin.length && origin[shared] === target[shared]) shared++;
  return [...origin.slice(shared).map(() => '..'), ...target.slice(shared)].join('/') || '.';
}

export function expandUser(world: World, path: string): string {
  if (!path.startsWith('~')) return path;
  if (/^~[^/]/.test(path)) throw new Declined("another user's home directory");
  const home = world.environment.get('HOME') ?? world.homeDirectory;
  return home.replace(/\/$/, '') + path.slice(1) || '/';
}
