import type { OutlineSymbol } from '../../../language/protocol';
import { toRunPath } from '../../../project/project';
import { currentProject, useProject } from '../../files/project-store';
import { useAnalysis } from '../analysis/analysis-store';
import { revealSource } from '../reveal-source';

const NO_SYMBOLS: readonly OutlineSymbol[] = [];

/** The sections of the open file, with what they hold. */
export function useOpenOutline(): readonly OutlineSymbol[] {
  const path = useProject(({ project }) => project.openFile);
  return useAnalysis(({ outline }) => (outline && outline.path === path ? outline.symbols : NO_SYMBOLS));
}

export function revealSymbol({ nameRange: { start } }: OutlineSymbol, focus: boolean): void {
  revealSource(toRunPath(currentProject().openFile ?? ''), start.line, { focus, column: start.column });
}
