import { create } from 'zustand';
import type { LinkedProject } from '../../project/links/linked-files';
import type { Refusal } from './refusal';

export interface OpenedLink extends LinkedProject {
  readonly kind: 'opened';
  readonly origin: string;
  /** The visitor has edited this link's project before, and sees that copy. */
  readonly isEditedCopy: boolean;
}

export type LinkOutcome = { readonly kind: 'opening' } | OpenedLink | ({ readonly kind: 'refused' } & Refusal);

/** What became of the link in the page's address, until the visitor dismisses it. */
export const useLink = create<{ readonly outcome?: LinkOutcome }>(() => ({}));

export function showLinkOutcome(outcome: LinkOutcome | undefined): void {
  useLink.setState({ outcome });
}
