import { joinPath } from '../text/paths';
import { orderSequences } from './compare';
import { PyTuple } from './containers/tuple';
import { typeError, valueError } from './errors';
import { expectText } from './expect';
import { defineFunction, defineMembers } from './function';
import { repr } from './repr';
import { messageTypeName, PyType } from './types';
import { type BinaryOperator, type OrderOperator, PyObject, type Value } from './value';

/** A `pathlib.PosixPath`, with the operations that need no file system. */
export class PyPath extends PyObject {
  readonly typeName = 'PosixPath';
  readonly root: string;
  readonly names: readonly string[];
  readonly text: string;

  constructor(text: string) {
    super();
    this.root = /^\/\/(?!\/)|^\//.exec(text)?.[0] ?? '';
    this.names = text.split('/').filter((name) => name !== '' && name !== '.');
    this.text = this.root + this.names.join('/') || '.';
  }

  get name(): string {
    return this.names.at(-1) ?? '';
  }

  get suffix(): string {
    return /\.[^.]*$/.exec(this.name.replace(/^\.+/, ''))?.[0] ?? '';
  }

  get stem(): string {
    return this.name.slice(0, this.name.length - this.suffix.length);
  }

  /** The path `levels` directories up. */
  ancestor(levels = 1): PyPath {
    return new PyPath(this.root + this.names.slice(0, -levels).join('/'));
  }

  override type(): PyType {
    return POSIX_PATH_TYPE;
  }

  override repr(): string {
    return `PosixPath(${repr(this.text)})`;
  }

  override str(): string {
    return this.text;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyPath ? other.text === this.text : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return other instanceof PyPath ? orderSequences(operator, this.text.split('/'), other.text.split('/')) : undefined;
  }

  override hashKey(): string {
    return `path ${this.text}`;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator !== '/' || !(typeof other === 'string' || other instanceof PyPath)) return undefined;
    return reflected ? toPath(other, this) : toPath(this, other);
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

/** Python's `Path(*segments)`. */
export function toPath(...segments: Value[]): PyPath {
  const texts = segments.map((segment) => {
    if (typeof segment === 'string') return segment;
    if (segment instanceof PyPath) return segment.text;
    const wanted = 'a str or an os.PathLike object where __fspath__ returns a str';
    throw typeError(`argument should be ${wanted}, not '${messageTypeName(segment)}'`);
  });
  return new PyPath(joinPath('', ...texts));
}

function withName(path: PyPath, name: string): PyPath {
  if (!path.name) throw valueError(`${path.repr()} has an empty name`);
  if (!name || name === '.' || name.includes('/')) throw valueError(`Invalid name ${repr(name)}`);
  return toPath(path.ancestor(), name);
}

function isRelativeTo(path: PyPath, base: PyPath): boolean {
  return path.root === base.root && base.names.every((name, index) => path.names[index] === name);
}

const members = defineMembers<PyPath>('PosixPath', {
  name: (self) => self.name,
  stem: (self) => self.stem,
  suffix: (self) => self.suffix,
  suffixes: (self) =>
    self.name
      .replace(/^\.+/, '')
      .match(/\.[^.]*/g)
      ?.slice() ?? [],
  root: (self) => self.root,
  anchor: (self) => self.root,
  drive: () => '',
  parent: (self) => self.ancestor(),
  parents: (self) => new PyTuple(self.names.map((_, index) => self.ancestor(index + 1))),
  parts: (self) => new PyTuple(self.root ? [self.root, ...self.names] : self.names),
  'as_posix()': (self) => self.text,
  '__fspath__()': (self) => self.text,
  'is_absolute()': (self) => self.root !== '',
  'joinpath(*segments)': toPath,
  'with_name(name)': (self, name) => withName(self, expectText(name)),
  'with_stem(stem)': (self, stem) => withName(self, expectText(stem) + self.suffix),
  'with_suffix(suffix)': (self, suffix) => {
    if (self.name && !/^(?:\.|$)/.test(expectText(suffix))) throw valueError(`Invalid suffix ${repr(suffix)}`);
    return withName(self, self.stem + expectText(suffix));
  },
  'is_relative_to(other)': (self, other) => isRelativeTo(self, toPath(other)),
  'relative_to(other)': (self, other) => {
    const base = toPath(other);
    if (!isRelativeTo(self, base)) throw valueError(`${repr(self.text)} is not in the subpath of ${repr(base.text)}`);
    return new PyPath(self.names.slice(base.names.length).join('/'));
  },
});

const construct = defineFunction('Path(*segments)', toPath).call;
const PURE_PATH_TYPE = new PyType('PurePath', { module: 'pathlib', construct });
export const PATH_TYPE = new PyType('Path', { module: 'pathlib', base: PURE_PATH_TYPE, construct });
export const POSIX_PATH_TYPE = new PyType('PosixPath', { module: 'pathlib', base: PATH_TYPE, construct });
