import { create } from 'zustand';
import { DataError } from '../../engine/errors';
import { openLastProject, openSeparately } from '../projects/open-project';

export type LinkOutcome =
  | { readonly kind: 'opened'; readonly remarks: readonly string[] }
  | { readonly kind: 'refused'; readonly reason: string };

export const useLink = create<{ readonly outcome?: LinkOutcome }>(() => ({}));

/** Opens the project of the page's link if there is one, and otherwise the visitor's own. Nothing is run. */
export async function openStartProject(): Promise<void> {
  const packed = new URLSearchParams(location.search).get('codeProject');
  const outcome = packed === null ? undefined : await openLink(packed);
  if (outcome?.kind !== 'opened') await openLastProject();
  useLink.setState({ outcome });
}

async function openLink(packed: string): Promise<LinkOutcome> {
  try {
    const { readPlaygroundLink } = await import('../../project/playground-link');
    const { project, remarks } = readPlaygroundLink(packed);
    await openSeparately(project, { origin: `link:${packed}` });
    return { kind: 'opened', remarks };
  } catch (error) {
    return { kind: 'refused', reason: error instanceof DataError ? error.message : `${error}` };
  }
}

export function leaveLink(): void {
  location.assign(location.pathname);
}

export function dismissLinkOutcome(): void {
  useLink.setState({ outcome: undefined });
}
