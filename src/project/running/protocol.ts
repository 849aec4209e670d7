/**
 * How the page and the sandboxed worker talk. The page calls the worker through Comlink, but never exposes anything
 * to it: Comlink lets a caller walk to `Function`. The worker only sends plain messages, which the page checks.
 */
import type { InstrumentChoice } from '../../engine/debugging/instruments';
import type { DebugCommand, OutputLine, Report, Steering } from '../../engine/debugging/protocol';
import type { RecordingBatch } from '../../engine/debugging/recording/format';
import type { Answer, Question } from '../../engine/host';
import type { RunOptions } from '../../engine/options/run-options';
import type { XmlReply, XmlRequest } from '../../engine/xml-request';
import type { LearntLibrary } from '../../extensions/outline/learnt';
import type { FileContent, RunSettings } from '../project';

export interface RunRequest extends InstrumentChoice {
  /** By absolute path. */
  readonly files: Readonly<Record<string, FileContent>>;
  readonly emptyFolders?: readonly string[] | undefined;
  readonly environment: RunSettings['environment'];
  readonly options: RunOptions;
  readonly paths: readonly string[];
}

export interface PythonFiles {
  /** The source of the `python` package. */
  readonly source: string;
  readonly wasm: ArrayBuffer;
  readonly standardLibrary: ArrayBuffer;
}

/** What the worker exposes. */
export interface Runner {
  /** Sends `RunMessage`s through `port`, with `finished` as the last, and takes `Reply`s from it. */
  run(request: RunRequest, port: MessagePort): Promise<void>;
  stop(): void;
  /** For a run that is being debugged. */
  steer(steering: Steering): void;
  /** Resolves once an interpreter is waiting for the next run. */
  preparePython(files: PythonFiles): Promise<void>;
  /** Returns at once, unless the worker is stuck. */
  ping(): void;
}

export type PageRequest =
  /** Answered once the page has taken in everything sent before it. */
  | { readonly kind: 'catch-up' }
  | { readonly kind: 'paused'; readonly report: Report }
  | { readonly kind: 'ask'; readonly question: Question }
  /** Answered once `preparePython` has been called and has finished. */
  | { readonly kind: 'python' }
  /** For the Remote library. It cancels the one before it, which the run has stopped waiting for. */
  | { readonly kind: 'post-xml'; readonly request: XmlRequest }
  | { readonly kind: 'package'; readonly name: string };

export interface PageReplies {
  'catch-up': undefined;
  python: undefined;
  paused: DebugCommand;
  ask: Answer | undefined;
  'post-xml': XmlReply;
  /** The source of a self-contained module. */
  package: string;
}

export interface WrittenFile {
  readonly path: string;
  readonly content: Uint8Array;
}

export type RunMessage =
  | { readonly kind: 'events'; readonly batch: unknown }
  /** The whole result as pre-Rebot modifiers have left it. */
  | { readonly kind: 'modified'; readonly batch: unknown }
  | { readonly kind: 'recording'; readonly batch: RecordingBatch }
  | { readonly kind: 'output'; readonly lines: readonly OutputLine[] }
  | { readonly kind: 'request'; readonly id: number; readonly request: PageRequest }
  | {
      readonly kind: 'finished';
      readonly written: readonly WrittenFile[];
      /** Why the run could not start or go on. */
      readonly problem?: string;
      /** The users' libraries that it imported. */
      readonly libraries?: readonly LearntLibrary[];
    };

export type Reply = { readonly id: number } & ({ readonly value: unknown } | { readonly failure: string });
