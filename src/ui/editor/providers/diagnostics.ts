import type { Diagnostic, Severity } from '../../../language/protocol';
import { toRunPath } from '../../../project/project';
import { currentProject } from '../../files/project-store';
import { type AnalysisState, useAnalysis } from '../analysis/analysis-store';
import { editor, MarkerSeverity, Uri } from '../monaco';
import { toRange } from '../positions';

const OWNER = 'robopad';

// Monaco's own "hint" has no hover and is hard to see.
const SEVERITIES: Record<Severity, MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  hint: MarkerSeverity.Info,
};

/** Keeps the squiggles in step with the analysis. Between checks, Monaco moves them along with the text. */
export function showDiagnostics(): void {
  mark(useAnalysis.getState().checked, new Map());
  useAnalysis.subscribe(({ checked }, previous) => mark(checked, previous.checked));
}

function mark(checked: AnalysisState['checked'], before: AnalysisState['checked']): void {
  const { files } = currentProject();
  for (const path of new Set([...before.keys(), ...checked.keys()])) {
    const file = checked.get(path);
    const model = editor.getModel(Uri.file(toRunPath(path)));
    if (model === null || file === before.get(path) || (file && file.text !== files.get(path))) continue;
    editor.setModelMarkers(model, OWNER, file?.diagnostics.map(toMarker) ?? []);
  }
}

function toMarker({ range, severity, message }: Diagnostic): editor.IMarkerData {
  return { ...toRange(range), severity: SEVERITIES[severity], message };
}
