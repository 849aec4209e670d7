import { keyError, PyDict } from '../../values/containers/dict';
import { typeError } from '../../values/errors';
import { defineMembers } from '../../values/function';
import { typeName } from '../../values/types';
import { PyObject, type Value } from '../../values/value';
import { callMethod } from '../call-method';
import type { Interpreter } from '../interpreter';
import { PyModule } from '../module';
import { listDirectory, pathText } from './file-access';
import { PATH_CONSTANTS } from './os-path';

export function createOs(interpreter: Interpreter): PyModule {
  const { world } = interpreter;
  const environ = new Environ(world.environment);
  return new PyModule('os', {
    inC: {
      ...PATH_CONSTANTS,
      name: 'posix',
      linesep: '\n',
      devnull: '/dev/null',
      environ,
      path: interpreter.importModule('posixpath')[0],
      'fspath(path)': pathText,
      'getcwd()': () => world.workingDirectory,
      'listdir(path?)': (path = null) => listDirectory(world, path ?? '.'),
    },
    inPython: { 'getenv(key, default?)': (key, fallback = null) => environ.get(key) ?? fallback },
  });
}

/** `os.environ`: a live view of the run's environment variables. */
class Environ extends PyObject {
  readonly typeName = '_Environ';
  override readonly collection = 'mapping';

  constructor(private readonly variables: Map<string, string>) {
    super();
  }

  get(key: Value): string | undefined {
    return this.variables.get(text(key));
  }

  snapshot(): PyDict {
    return new PyDict(this.variables);
  }

  override repr(): string {
    return `environ(${this.snapshot().repr()})`;
  }

  override equals(other: Value): boolean | undefined {
    return this.snapshot().equals(other);
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }

  override length(): number {
    return this.variables.size;
  }

  override iterate(): Iterable<Value> {
    return [...this.variables.keys()];
  }

  override contains(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  override getItem(key: Value): Value {
    const value = this.get(key);
    if (value === undefined) throw keyError(key);
    return value;
  }

  override setItem(key: Value, value: Value): void {
    this.variables.set(text(key), text(value));
  }

  override deleteItem(key: Value): void {
    if (!this.variables.delete(text(key))) throw keyError(key);
  }
}

function text(value: Value): string {
  if (typeof value !== 'string') throw typeError(`str expected, not ${typeName(value)}`);
  return value;
}

const members = defineMembers<Environ>('_Environ', {
  'get(key, default?)': (environ, key, fallback = null) => environ.get(key) ?? fallback,
  'copy()': (environ) => environ.snapshot(),
  'keys()': (environ) => callMethod(environ.snapshot(), 'keys', []),
  'values()': (environ) => callMethod(environ.snapshot(), 'values', []),
  'items()': (environ) => callMethod(environ.snapshot(), 'items', []),
  'setdefault(key, value)': (environ, key, value) => {
    if (!environ.contains(key)) environ.setItem(key, value);
    return environ.getItem(key);
  },
  'pop(key, default?)': (environ, key, fallback?) => {
    if (fallback !== undefined && !environ.contains(key)) return fallback;
    const value = environ.getItem(key);
    environ.deleteItem(key);
    return value;
  },
});
