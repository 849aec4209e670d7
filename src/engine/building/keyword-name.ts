import { parseEmbedded } from '../arguments/embedded';
import { DataError } from '../errors';

/** Whether a user keyword's name has embedded arguments, and why it is invalid if it is. */
export function examineKeywordName(name: string): { embedded: boolean; error?: string } {
  if (name === '') return { embedded: false, error: 'User keyword name cannot be empty.' };
  try {
    return { embedded: parseEmbedded(name) !== undefined };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { embedded: false, error: error.message };
  }
}
