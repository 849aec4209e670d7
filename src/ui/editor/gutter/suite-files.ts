import { baseName } from '../../../text/paths';

/** Whether a file can be run by itself. */
export function isSuiteFile(path: string): boolean {
  return /\.robot$/i.test(path) && !/^__init__\./i.test(baseName(path));
}
