import { create } from 'zustand';
import { showPane } from '../../layout/layout-store';
import { wakeAnalysis } from '../analysis/wake';

export type PanelTab = 'problems' | 'outline' | 'console';

/** What is open under the editor. `wantsFocus` is set until that has taken the focus. */
export const usePanel = create<{ readonly tab?: PanelTab; readonly wantsFocus?: boolean }>(() => ({}));

export function showPanelTab(tab: PanelTab | undefined, { focus = false } = {}): void {
  showPane('editor');
  wakeAnalysis();
  usePanel.setState({ tab, wantsFocus: focus });
}
