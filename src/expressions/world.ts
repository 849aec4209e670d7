/** What expressions can reach outside themselves. Paths are absolute and use `/`. */
export interface World {
  readonly environment: Map<string, string>;
  readonly workingDirectory: string;
  readonly tempDirectory: string;
  readonly homeDirectory: string;
  /** `now` gives milliseconds since 1970 in UTC. */
  readonly clock: { now(): number };
  readonly files: {
    status(path: string): FileFacts | undefined;
    list(directory: string): string[];
    read(path: string): Uint8Array;
  };
  /** Waits without returning to the event loop, for `time.sleep`. It may throw to cut the wait short. */
  readonly block?: (milliseconds: number) => void;
  /** Whether CPython has a module of this name that must be used, such as one of the project's own. */
  readonly hasModule?: (name: string) => boolean;
}

export interface FileFacts {
  readonly kind: 'file' | 'directory' | 'other';
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}
