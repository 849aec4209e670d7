import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { DataError } from '../../engine/errors';
import type { ResultFileKind } from '../../engine/listeners/listener';
import type { OutputOptions } from '../../engine/options/output-options';
import type { RunOptions } from '../../engine/options/run-options';
import { formatTimestamp, toTimestamp } from '../../results/timestamps';
import type { ChunkSink } from '../../results/writing/writer';

const DEFAULT_EXTENSIONS: Readonly<Record<ResultFileKind, string>> = {
  Output: '.xml',
  XUnit: '.xml',
  Log: '.html',
  Report: '.html',
  Debug: '.txt',
};

/** The absolute path of a result file. A name without an extension gets the usual one. */
function outputPath(
  kind: ResultFileKind,
  name: string,
  { outputDirectory, timestampOutputs }: OutputOptions,
  now: Date,
): string {
  const stamp = formatTimestamp(toTimestamp(now)).slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  const extension = extname(name);
  const stem = name.slice(0, name.length - extension.length);
  return resolve(
    outputDirectory,
    `${stem}${timestampOutputs ? `-${stamp}` : ''}${extension || DEFAULT_EXTENSIONS[kind]}`,
  );
}

/** Settles the paths before a run, so that `${OUTPUT_FILE}` and its kin name the very files that get written. */
export function withOutputPaths(options: RunOptions, now = new Date()): RunOptions {
  const pathOf = (kind: ResultFileKind, name: string | undefined): string | undefined =>
    name && outputPath(kind, name, options, now);
  return {
    ...options,
    output: pathOf('Output', options.output),
    xunit: pathOf('XUnit', options.xunit),
    log: pathOf('Log', options.log),
    report: pathOf('Report', options.report),
    debugFile: pathOf('Debug', options.debugFile),
    timestampOutputs: false,
  };
}

/** Opens the result file that an option names, if it names one. `now` is the time that `--timestampoutputs` uses. */
export function openOutputFile(
  kind: ResultFileKind,
  name: string | undefined,
  options: OutputOptions,
  now: Date,
): OutputFile | undefined {
  return name === undefined ? undefined : new OutputFile(kind, outputPath(kind, name, options, now));
}

/** A result file that is being written. Whatever goes wrong is a DataError that names it. */
export class OutputFile {
  private readonly descriptor: number;
  private buffer = Buffer.alloc(0);

  constructor(
    readonly kind: ResultFileKind,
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
