/** The result files of a run or of post-processing. */
import type { OutputOptions } from '../engine/options/output-options';
import type { EventListener } from '../results/events';
import { outlineInto } from '../results/store/outline';
import { ResultStore } from '../results/store/result-store';
import { toTimestamp } from '../results/timestamps';
import { createWriter } from '../results/writing/write-result';
import { writeXunit } from '../results/writing/xunit';
import { type OutputFile, type OutputKind, openOutputFile } from './outputs-file';

export interface WrittenFile {
  /** What the console calls it. */
  readonly kind: OutputKind;
  readonly path: string;
}

export interface Outputs {
  readonly add: EventListener;
  /** The suites and tests so far, with failed suite teardowns applied: what the exit code is counted from. */
  readonly result: ResultStore;
  /** Completes the files after the root suite has ended, and lists them in the order that the console does. */
  finish(): Promise<WrittenFile[]>;
}

/** Opens the output file at once, so that a bad path is a DataError before anything runs. */
export function openOutputs(options: OutputOptions, now = new Date()): Outputs {
  const generated = toTimestamp(now);
  const open = (kind: OutputKind, name: string | undefined): OutputFile | undefined =>
    openOutputFile(kind, name, options, now);

  const output = open('Output', options.output);
  const format = output?.path.toLowerCase().endsWith('.json') ? 'json' : 'xml';
  const writer = output && createWriter(format, output.write, { ...options, generated });
  const result = new ResultStore();
  const keep = outlineInto(result);

  return {
    add: (event) => {
      writer?.add(event);
      keep(event);
    },
    result,
    async finish(): Promise<WrittenFile[]> {
      writer?.finish();
      output?.close();
      const xunit = open('XUnit', options.xunit);
      if (xunit) writeXunit(result, xunit.write);
      xunit?.close();
      return [output, xunit].flatMap((file) => (file ? [{ kind: file.kind, path: file.path }] : []));
    },
  };
}
