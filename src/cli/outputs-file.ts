import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { DataError } from '../engine/errors';
import type { OutputOptions } from '../engine/options/output-options';
import { formatTimestamp, toTimestamp } from '../results/timestamps';
import type { ChunkSink } from '../results/writing/writer';

export type OutputKind = 'Output' | 'XUnit' | 'Log' | 'Report' | 'Debug';

const DEFAULT_EXTENSIONS: Readonly<Record<OutputKind, string>> = {
  Output: '.xml',
  XUnit: '.xml',
  Log: '.html',
  Report: '.html',
  Debug: '.txt',
};

/** The absolute path of a result file. A name without an extension gets the usual one. */
export function outputPath(kind: OutputKind, name: string, directory: string, stamp: string): string {
  const extension = extname(name);
  const stem = name.slice(0, name.length - extension.length);
  return resolve(directory, `${stem}${stamp && `-${stamp}`}${extension || DEFAULT_EXTENSIONS[kind]}`);
}

/** Opens the result file that an option names, if it names one. `now` is the time that `--timestampoutputs` uses. */
export function openOutputFile(
  kind: OutputKind,
  name: string | undefined,
  { outputDirectory, timestampOutputs }: OutputOptions,
  now: Date,
): OutputFile | undefined {
  if (name === undefined) return undefined;
  const stamp = formatTimestamp(toTimestamp(now)).slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  return new OutputFile(kind, outputPath(kind, name, outputDirectory, timestampOutputs ? stamp : ''));
}

/** A result file that is being written. Whatever goes wrong is a DataError that names it. */
export class OutputFile {
  private readonly descriptor: number;
  private buffer = Buffer.alloc(0);

  constructor(
    readonly kind: OutputKind,
    readonly path: string,
  ) {
    this.descriptor = this.attempt('Opening', () => {
      mkdirSync(dirname(path), { recursive: true });
      return openSync(path, 'w');
    });
  }

  readonly write: ChunkSink = (chunk) => {
    // UTF-8 takes at most three bytes for each UTF-16 unit.
    if (this.buffer.length < chunk.length * 3) this.buffer = Buffer.allocUnsafe(chunk.length * 4);
    const length = this.buffer.write(chunk);
    this.attempt('Writing', () => {
      for (let done = 0; done < length; ) done += writeSync(this.descriptor, this.buffer, done, length - done);
    });
  };

  close(): void {
    this.attempt('Writing', () => closeSync(this.descriptor));
  }

  private attempt<Result>(action: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new DataError(`${action} ${this.kind.toLowerCase()} file '${this.path}' failed: ${cause}`);
    }
  }
}
