import { DataError } from '../../engine/errors';
import { MAX_PROJECT_FILES } from '../project-limits';

/** What a link may hold, whether in itself or at an address that it names. */
export const LIMITS = {
  /** Firefox keeps an address of up to 1 MiB. */
  linkCharacters: 1_000_000,
  unpackedBytes: 20_000_000,
  files: MAX_PROJECT_FILES,
  optionWords: 10_000,
} as const;

export function pastLimit(limit: number, unit: string): DataError {
  return new DataError(`It holds more than the limit of ${limit.toLocaleString('en')} ${unit}.`);
}

export function tooLong(): DataError {
  return new DataError(`It is longer than the limit of ${LIMITS.linkCharacters.toLocaleString('en')} characters.`);
}
