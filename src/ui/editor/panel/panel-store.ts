import { create } from 'zustand';
import { showPane } from '../../layout/layout-store';
import { wakeAnalysis } from '../analysis/wake';

export type PanelTab = 'problems' | 'outline';

/** What is open under the editor. */
export const usePanel = create<{ readonly tab?: PanelTab }>(() => ({}));

export function showPanelTab(tab: PanelTab | undefined): void {
  showPane('editor');
  wakeAnalysis();
  usePanel.setState({ tab });
}
