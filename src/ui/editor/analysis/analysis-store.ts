import { create } from 'zustand';
import type { Diagnostic, OutlineSymbol } from '../../../language/protocol';
import { WELCOME_PROJECT } from '../../../project/welcome';
import { showToast } from '../../widgets/toast-store';

export interface CheckedFile {
  /** The text that was checked, which may have changed since. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface AnalysisState {
  readonly status: 'asleep' | 'starting' | 'ready' | 'failed';
  /** By path in the project. */
  readonly checked: ReadonlyMap<string, CheckedFile>;
  readonly outline?: { readonly path: string; readonly symbols: readonly OutlineSymbol[] };
}

export const useAnalysis = create<AnalysisState>(() => ({ status: 'asleep', checked: new Map() }));

/** Loads the language service and the editor's features that use it, or tries again after a failure. */
export async function wakeAnalysis(): Promise<void> {
  const { status } = useAnalysis.getState();
  if (status === 'starting' || status === 'ready') return;
  useAnalysis.setState({ status: 'starting' });
  try {
    (await import('./keep-checking')).checkNow();
  } catch {
    useAnalysis.setState({ status: 'failed' });
    reportMissingHelp();
  }
}

export function reportMissingHelp(): void {
  showToast({ tone: 'error', message: "The editor's help could not be loaded. Check the connection and reload." });
}

/** The first visit's example has no mistakes to show, so its help can wait until someone reaches for the editor. */
export function needsAnalysis(files: ReadonlyMap<string, unknown>): boolean {
  return files !== WELCOME_PROJECT.files;
}
