import { create } from 'zustand';
import type { Conflict } from '../../../project/storage/merge';
import type { StorageProblem } from '../../../project/storage/project-database';

interface SavingState {
  /** Why something is not being saved. */
  readonly problem?: StorageProblem | undefined;
  readonly isProblemDismissed?: boolean;
  /** Of the open project, until they are dismissed. */
  readonly conflicts: readonly Conflict[];
}

export const useSaving = create<SavingState>(() => ({ conflicts: [] }));

export function setProblem(problem: StorageProblem | undefined): void {
  if (problem !== useSaving.getState().problem) useSaving.setState({ problem, isProblemDismissed: false });
}

export function addConflicts(conflicts: readonly Conflict[]): void {
  if (conflicts.length > 0) useSaving.setState((state) => ({ conflicts: [...state.conflicts, ...conflicts] }));
}

export function dismissConflicts(): void {
  useSaving.setState({ conflicts: [] });
}
