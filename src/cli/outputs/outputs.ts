/** The result files of a run or of post-processing. */

import { DataError } from '../../engine/errors';
import type { ResultFileKind } from '../../engine/listeners/listener';
import type { OutputOptions } from '../../engine/options/output-options';
import { writeProblem } from '../../results/console/console-text';
import { type EventListener, joined } from '../../results/events';
import { outlineInto } from '../../results/store/outline';
import { ResultStore } from '../../results/store/result-store';
import { toTimestamp } from '../../results/timestamps';
import { createWriter, type OutputFormat, writeResult } from '../../results/writing/write-result';
import { siteDirectory } from '../site-directory';
import { openTerminal } from '../terminal';
import { boundErrors, boundSteps } from './bounded-log';
import { type OutputFile, openOutputFile } from './output-file';

export interface WrittenFile {
  /** What the console calls it. */
  readonly kind: ResultFileKind;
  readonly path: string;
}

/** Gives the result that the log, the report and the xUnit file are made from. */
export type ModifyResult = (result: ResultStore) => Promise<ResultStore>;

export interface Outputs {
  readonly add: EventListener;
  /** The suites and tests so far, with failed suite teardowns applied: what the exit code is counted from. */
  readonly result: ResultStore;
  /** Completes the files after the root suite has ended, and lists them in the order that the console does. */
  finish(modify?: ModifyResult): Promise<WrittenFile[]>;
}

/** For a run. Opens the output file at once, so that a bad path is a DataError before anything runs. */
export function openOutputs(options: OutputOptions, now = new Date()): Outputs {
  const output = openOutputFile('Output', options.output, options, now);
  const writer = output && createWriter(formatOf(output), output.write, { ...options, generated: toTimestamp(now) });
  const result = new ResultStore();
  const warnings: string[] = [];
  const warn = (text: string): void => {
    warnings.push(text);
    result.add({ kind: 'error', level: 'WARN', text, html: false, time: toTimestamp(new Date()) });
  };
  const keep = options.log === undefined ? outlineInto(result) : boundSteps(result.add, warn);
  return {
    add: boundErrors(joined(keep, writer?.add), warn),
    result,
    async finish(modify): Promise<WrittenFile[]> {
      for (const warning of warnings) showProblem('WARN', warning);
      writer?.finish(result);
      const written = closed(output);
      const modifies = modify && (options.log ?? options.report ?? options.xunit) !== undefined;
      return [...written, ...(await writeDerivedFiles(modifies ? await modify(result) : result, options, now))];
    },
  };
}

/** For a result that is already whole. */
export async function writeOutputs(result: ResultStore, options: OutputOptions): Promise<WrittenFile[]> {
  const now = new Date();
  const output = openOutputFile('Output', options.output, options, now);
  if (output) writeResult(result, formatOf(output), output.write, options);
  return [...closed(output), ...(await writeDerivedFiles(result, options, now))];
}

/** A file that fails is reported, and costs neither the other files nor the exit code. */
async function writeDerivedFiles(result: ResultStore, options: OutputOptions, now: Date): Promise<WrittenFile[]> {
  const write = (kind: ResultFileKind, name: string | undefined, makeText: () => string): WrittenFile[] => {
    if (name === undefined) return [];
    try {
      const text = makeText();
      const file = openOutputFile(kind, name, options, now);
      file?.write(text);
      return closed(file);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      showProblem('ERROR', error.message);
      return [];
    }
  };
  const xunit = write('XUnit', options.xunit, () => xunitText(result));
  if (options.log === undefined && options.report === undefined) return xunit;
  const page = (await import('./pages')).pageMaker(result, options, siteDirectory());
  return [
    ...xunit,
    ...write('Log', options.log, () => page('log')),
    ...write('Report', options.report, () => page('report')),
  ];
}

function showProblem(level: 'WARN' | 'ERROR', text: string): void {
  const terminal = openTerminal();
  writeProblem(terminal.write, level, text);
  terminal.flush();
}

function xunitText(result: ResultStore): string {
  const chunks: string[] = [];
  writeResult(result, 'xunit', (chunk) => chunks.push(chunk));
  return chunks.join('');
}

function formatOf({ path }: OutputFile): OutputFormat {
  return path.toLowerCase().endsWith('.json') ? 'json' : 'xml';
}

function closed(file: OutputFile | undefined): WrittenFile[] {
  file?.close();
  return file ? [{ kind: file.kind, path: file.path }] : [];
}
