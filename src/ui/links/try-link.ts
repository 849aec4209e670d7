import { DataError } from '../../engine/errors';
import type { Link } from '../../project/links/address';
import type { LinkedProject } from '../../project/links/linked-files';
import { readLink } from '../../project/links/read-link';

/** The link's project, or sentences on why there is none. */
export async function tryLink(link: Link): Promise<LinkedProject | { readonly reason: string }> {
  try {
    return await readLink(link, location.href);
  } catch (error) {
    if (error instanceof DataError) return { reason: error.message };
    return {
      reason: `The part of Robopad that reads it failed (${error}). Check your connection and reload the page.`,
    };
  }
}
