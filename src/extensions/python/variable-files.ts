import { DataError } from '../../engine/errors';
import { PyTuple } from '../../values/containers/tuple';
import type { Value } from '../../values/value';
import { PythonError } from './bridge/errors';
import { contentOf } from './bridge/wire';
import type { Python } from './python';

export function readVariableFile(python: Python, name: string, args: readonly Value[]): [string, Value][] {
  try {
    return contentOf(python.enter('variable_files.read', name, new PyTuple(args)));
  } catch (error) {
    throw error instanceof PythonError ? new DataError(error.raised.message) : error;
  }
}
