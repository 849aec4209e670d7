import { create } from 'zustand';
import type { Pause, StackFrame } from '../../engine/debugging/protocol';
import type { ValueRow } from '../../engine/debugging/value-rows';
import type { RunRequest } from '../../project/running/protocol';
import type { SandboxedRun } from '../sandbox/sandboxed-run';
import type { DebuggerLine } from './debugger-line';

export interface DebugSession {
  readonly run: SandboxedRun;
  readonly line: DebuggerLine;
  /** What to debug when the user starts again. */
  readonly request: () => RunRequest;
}

interface DebugState {
  readonly session?: DebugSession;
  readonly isPaused: boolean;
  /** The latest one. It stays on show between two steps, so that nothing flickers. */
  readonly pause?: Pause;
  /** The selected place in its stack. */
  readonly frame: number;
  readonly variables: readonly ValueRow[];
}

export const NOT_DEBUGGING: DebugState = {
  session: undefined,
  isPaused: false,
  pause: undefined,
  frame: 0,
  variables: [],
};

export const useDebug = create<DebugState>(() => NOT_DEBUGGING);

/** The selected place in the stack, for as long as the run is paused. */
export function pausedFrame({ isPaused, pause, frame }: DebugState): StackFrame | undefined {
  return isPaused ? pause?.stack[frame] : undefined;
}
