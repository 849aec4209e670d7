import { create } from 'zustand';
import { fromRunPath } from '../../project/project';
import { currentProject, openFile } from '../files/project-store';
import { showPane } from '../layout/layout-store';

export interface RevealedLine {
  readonly path: string;
  readonly line: number;
  readonly column?: number;
  readonly focus: boolean;
}

type RevealOptions = Partial<Pick<RevealedLine, 'focus' | 'column'>>;

/** The line that the editor marks, until the text changes. */
export const useRevealedLine = create<{ readonly revealed?: RevealedLine }>(() => ({}));

/**
 * Opens a result's `source` and marks the line; a file outside the project is ignored. With `focus` the cursor goes
 * there too, and a phone changes to the editor's pane.
 */
export function revealSource(source: string, line = 1, { focus = false, column }: RevealOptions = {}): void {
  const path = fromRunPath(source);
  if (path === undefined || !currentProject().files.has(path)) return;
  openFile(path);
  if (focus) showPane('editor');
  useRevealedLine.setState({ revealed: { path, line, column, focus } });
}
