import { create } from 'zustand';
import type { Diagnostic, OutlineSymbol } from '../../../language/protocol';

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
