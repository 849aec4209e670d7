import { create } from 'zustand';

export type Pane = 'files' | 'editor' | 'results';
export type ResultTab = 'log' | 'report' | 'console' | 'written';

interface LayoutState {
  /** The one pane that a phone shows. */
  readonly pane: Pane;
  readonly resultTab: ResultTab;
}

export const useLayout = create<LayoutState>(() => ({ pane: 'editor', resultTab: 'log' }));

export function showPane(pane: Pane): void {
  useLayout.setState({ pane });
}

export function showResultTab(resultTab: ResultTab): void {
  useLayout.setState({ pane: 'results', resultTab });
}
