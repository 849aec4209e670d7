/** A file that cannot be read as a result. The message names the cause. */
export class ResultFileError extends Error {}

export function refuse(cause: string): never {
  throw new ResultFileError(cause);
}
