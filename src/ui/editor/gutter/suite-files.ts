import { fileKindOf } from '../../../language/file-kinds';

/** Whether a file can be run by itself. */
export function isSuiteFile(path: string): boolean {
  return /\.robot$/i.test(path) && fileKindOf(path) === 'suite';
}
