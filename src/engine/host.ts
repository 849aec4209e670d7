import type { PostXml } from './xml-request';

/** Everything that a run can reach outside itself. Paths are absolute and use `/`. */
export interface Host {
  readonly files: FileSystem;
  /** The run's own copy: suites may change it. */
  readonly environment: Map<string, string>;
  /** Python's `os.chdir` changes it. */
  workingDirectory: string;
  readonly tempDirectory: string;
  readonly homeDirectory: string;
  readonly clock: Clock;
  /** Large packages arrive only when a suite needs them. */
  loadPackage<Name extends keyof LazyPackages>(name: Name): Promise<LazyPackages[Name]>;
  /** Absent where nobody can answer. Resolves to `undefined` when the user cancels. */
  readonly ask?: (question: Question) => Promise<Answer | undefined>;
  /** Absent in the browser. `output` holds both standard streams. */
  readonly runCommand?: (command: string, signal: AbortSignal) => Promise<{ exitCode: number; output: string }>;
  /** Absent where there is no network. */
  readonly postXml?: PostXml;
}

export interface LazyPackages {
  yaml: typeof import('yaml');
  babel: Pick<typeof import('@babel/parser'), 'parse'>;
  sodium: Pick<typeof import('libsodium-wrappers-sumo'), 'default'>;
  sucrase: Pick<typeof import('sucrase'), 'transform'>;
  results: typeof import('../results/plain-result');
  xpath: Pick<typeof import('xpath'), 'parse'>;
}

export interface Clock {
  /** Milliseconds since 1970 in UTC, with a fraction. Never goes backwards. */
  now(): number;
  /** Resolves early when `signal` aborts. */
  sleep(milliseconds: number, signal: AbortSignal): Promise<void>;
  /** Sleeps without returning to the event loop, and passes events on first. */
  block(milliseconds: number): void;
  /** Lets the host hear Stop and pass events on. A host whose reader lags behind takes longer here. */
  breathe(): Promise<void>;
}

export interface FileStatus {
  readonly kind: 'file' | 'directory' | 'other';
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

/** Failures are `PyError`s worded as Python's: `FileNotFoundError`, "[Errno 2] No such file or directory: '/a'". */
export interface FileSystem {
  /** `undefined` when nothing is there. Follows links. */
  status(path: string): FileStatus | undefined;
  read(path: string): Uint8Array;
  write(path: string, content: Uint8Array): void;
  append(path: string, content: Uint8Array): void;
  /** Names, in no particular order. */
  list(directory: string): string[];
  /** Makes missing parents too. */
  makeDirectory(path: string): void;
  /** A file, a link, or a directory with all that it holds. */
  remove(path: string): void;
  /** One file, with its permissions. */
  copy(source: string, destination: string): void;
  move(source: string, destination: string): void;
  setModified(path: string, milliseconds: number): void;
}

export type Question = { readonly message: string } & (
  | { readonly kind: 'pause' }
  | { readonly kind: 'verdict' }
  | { readonly kind: 'text'; readonly initial: string; readonly hidden: boolean }
  | { readonly kind: 'choice'; readonly options: readonly string[]; readonly initial?: string }
  | { readonly kind: 'choices'; readonly options: readonly string[] }
);

/** `true` ends a pause, a verdict is a boolean, a text or a choice is a string, and choices are a list. */
export type Answer = boolean | string | string[];
