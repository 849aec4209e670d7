/** What a debugger and its user tell each other. All of it is plain data, and no text in it holds a secret. */
import type { ValueRow } from './value-rows';

export interface Breakpoint {
  /** Absolute path. */
  readonly source: string;
  readonly line: number;
  /** Written as the condition of an IF is. */
  readonly condition?: string;
  /** Makes it a log point, which does not pause. Written as an argument is. */
  readonly message?: string;
}

export interface DebugSettings {
  readonly breakpoints: readonly Breakpoint[];
  readonly pausesAtFailures: boolean;
}

/** May be sent at any time. `interrupt` ends what the console is running. */
export type Steering = ({ readonly kind: 'settings' } & DebugSettings) | { readonly kind: 'pause' | 'interrupt' };

export interface StackFrame {
  readonly name: string;
  readonly source?: string;
  readonly line?: number;
}

export const PAUSE_REASONS = ['breakpoint', 'step', 'request', 'failure'] as const;

export interface Pause {
  readonly reason: (typeof PAUSE_REASONS)[number];
  /** The failure's message, or what is unusual about this pause. */
  readonly remark?: string;
  /** Innermost first. */
  readonly stack: readonly StackFrame[];
}

export type Motion = 'continue' | 'over' | 'into' | 'out';

/** Each is the answer to a `Report`. */
export type DebugCommand =
  | { readonly kind: 'resume'; readonly motion: Motion }
  /** Chooses the frame that the commands after it apply to. See `listRows` for `toggled`. */
  | { readonly kind: 'view'; readonly frame: number; readonly toggled: readonly string[] }
  | { readonly kind: 'edit'; readonly id: string; readonly expression: string }
  | { readonly kind: 'evaluate'; readonly text: string };

export interface CommandResult {
  readonly failure?: string;
  readonly value?: string;
  /** The steps of a test that have the same effect as what was typed. */
  readonly steps?: string;
}

/** Sent as a pause begins, and again after each command. */
export interface Report {
  readonly pause: Pause;
  readonly variables: readonly ValueRow[];
  readonly result?: CommandResult;
}

export const OUTPUT_KINDS = ['message', 'html', 'warning', 'error', 'log point'] as const;

/** What a log point, or a keyword run from the console, has to say. */
export interface OutputLine {
  readonly kind: (typeof OUTPUT_KINDS)[number];
  readonly text: string;
}

export interface DebugPort {
  exchange(report: Report): Promise<DebugCommand>;
  output(line: OutputLine): void;
}
