import { flushSync } from 'react-dom';
import type { CodeAction } from '../../language/protocol';
import { toRunPath } from '../../project/project';
import { useActiveEditor } from '../editor/active-editor';
import { useAnalysis } from '../editor/analysis/analysis-store';
import { revealSource } from '../editor/reveal-source';
import { currentProject } from '../files/project-store';
import { showToast } from '../widgets/toast-store';
import type { Problem } from './problem-rows';

export function revealProblem({ path, range: { start } }: Problem, focus: boolean): void {
  revealSource(toRunPath(path), start.line, { focus, column: start.column });
}

export function fixProblem(problem: Problem, { edits }: CodeAction): void {
  const { path } = problem;
  // At once, because an edit calls off a reveal that has not been drawn.
  flushSync(() => revealProblem(problem, true));
  const { active } = useActiveEditor.getState();
  // The edits fit only the text that was checked.
  if (active && useAnalysis.getState().checked.get(path)?.text === currentProject().files.get(path)) {
    active.edit(path, edits);
  } else showToast({ message: 'The editor was not ready for that fix. Try it again.' });
}
