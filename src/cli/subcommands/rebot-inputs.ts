import { createReadStream } from 'node:fs';
import { DataError } from '../../engine/errors';
import { ResultFileError } from '../../results/reading/errors';
import { type ReadResult, readResult } from '../../results/reading/read-result';
import { isRpa } from '../../results/store/names';

export interface Input extends ReadResult {
  readonly path: string;
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EISDIR: 'Is a directory',
  EACCES: 'Permission denied',
};

/** Streams a result file from the disk. Whatever is wrong with it is a DataError. */
export async function readInput(path: string): Promise<Input> {
  try {
    return { ...(await readResult(createReadStream(path, { highWaterMark: 2 ** 20 }))), path };
  } catch (error) {
    if (!(error instanceof ResultFileError || (error instanceof Error && 'syscall' in error))) throw error;
    const cause = ('code' in error && SYSTEM_CAUSES[String(error.code)]) || error.message;
    throw new DataError(`Reading ${/\.json$/i.test(path) ? 'JSON' : 'XML'} source '${path}' failed: ${cause}`);
  }
}

/** Whether the inputs hold tasks. Throws a DataError when they disagree. */
export function commonMode(inputs: readonly Input[]): boolean {
  const rpa = inputs.slice(0, 1).some(({ store }) => isRpa(store));
  const odd = inputs.find(({ store }) => isRpa(store) !== rpa);
  if (odd === undefined) return rpa;
  const [earlier, later] = rpa ? ['tasks', 'tests'] : ['tests', 'tasks'];
  throw new DataError(
    `Conflicting execution modes. File '${odd.path}' has ${later} but files parsed earlier have ${earlier}. ` +
      "Use '--rpa' or '--norpa' options to set the execution mode explicitly.",
  );
}
