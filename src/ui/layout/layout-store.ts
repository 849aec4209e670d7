import { create } from 'zustand';

export type Pane = 'files' | 'editor' | 'results';
export type ResultTab = 'log' | 'report' | 'console' | 'written' | 'docs';
export type OpenDialog =
  | { readonly kind: 'palette'; readonly query?: string }
  | { readonly kind: 'run-options' }
  | { readonly kind: 'breakpoint'; readonly source: string; readonly line: number }
  | { readonly kind: 'examples' | 'verify-course' | 'hand-out-course' }
  | { readonly kind: 'encrypt'; readonly wantsNewKeys: boolean }
  | { readonly kind: 'allowed-servers' }
  | { readonly kind: 'share' | 'open-link' | 'offline' }
  | { readonly kind: 'projects' | 'history' }
  | { readonly kind: 'new-entry'; readonly entry: 'file' | 'folder'; readonly folder?: string }
  | { readonly kind: 'rename' | 'move'; readonly path: string };

interface LayoutState {
  /** The one pane that a phone shows. */
  readonly pane: Pane;
  readonly resultTab: ResultTab;
  readonly dialog?: OpenDialog;
}

export const useLayout = create<LayoutState>(() => ({ pane: 'editor', resultTab: 'log' }));

export const PHONE_LAYOUT = '(max-width: 760px)';

export function showPane(pane: Pane): void {
  useLayout.setState({ pane });
}

export function showResultTab(resultTab: ResultTab): void {
  useLayout.setState({ pane: 'results', resultTab });
}

export function openDialog(dialog: OpenDialog): void {
  useLayout.setState({ dialog });
}

export function closeDialog(): void {
  useLayout.setState({ dialog: undefined });
}
