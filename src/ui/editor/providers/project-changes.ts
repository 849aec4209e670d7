import type { IDisposable } from 'monaco-editor/editor';
import { useAnalysis } from '../analysis/analysis-store';

/** Monaco asks again when a file's own text changes, but its meaning also depends on other files and on options. */
export function onProjectChecked(listener: (event: undefined) => void): IDisposable {
  const dispose = useAnalysis.subscribe(({ outline }, previous) => {
    if (outline !== previous.outline) listener(undefined);
  });
  return { dispose };
}
