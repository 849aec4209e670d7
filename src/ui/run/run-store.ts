import { create } from 'zustand';
import type { LearntLibrary } from '../../extensions/outline/learnt';
import type { RunRequest, WrittenFile } from '../../project/running/protocol';
import { Transcript } from '../console/transcript';
import type { SandboxedRun } from '../sandbox/sandboxed-run';

/** The latest run, but for its log, which is the shown result. */
export interface RunState {
  /** Set for as long as it goes on. */
  readonly active: SandboxedRun | undefined;
  /** Whether live mode started it, and not the user. */
  readonly isAutomatic: boolean;
  readonly isStopping: boolean;
  /** The package that it is waiting for. */
  readonly loading: string | undefined;
  /** Why it did not start, or was cut short. */
  readonly problem: string | undefined;
  /** The project's files and options as they were when it began. */
  readonly request: RunRequest | undefined;
  readonly transcript: Transcript;
  readonly written: readonly WrittenFile[];
}

export function blankRun(): RunState {
  return {
    active: undefined,
    isAutomatic: false,
    isStopping: false,
    loading: undefined,
    problem: undefined,
    request: undefined,
    transcript: new Transcript(),
    written: [],
  };
}

/** The keywords that users' libraries had when they last ran. The editor learns from them. */
export const useLearnt = create<{ readonly libraries: readonly LearntLibrary[] }>(() => ({ libraries: [] }));

export const useRun = create<RunState>(blankRun);

/** The text that a result's `source` had when it ran, whatever has been typed since. */
export function readSource(source: string): string | undefined {
  const content = useRun.getState().request?.files[source];
  return typeof content === 'string' ? content : undefined;
}

export function dismissProblem(): void {
  useRun.setState({ problem: undefined });
}
