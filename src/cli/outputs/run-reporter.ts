/** Sends a run's events to the console and to the result files. */

import type { AnnounceFile } from '../../engine/execute';
import type { ResultFileKind } from '../../engine/listeners/listener';
import type { RunOptions } from '../../engine/options/run-options';
import { createConsole } from '../../results/console/console';
import { writeResultFile } from '../../results/console/console-text';
import type { EventListener, ResultEvent } from '../../results/events';
import { joined } from '../../results/events';
import { countTests } from '../../results/statistics/totals';
import type { Terminal } from '../terminal';
import { traceInto } from './debug-file';
import { openOutputFile } from './output-file';
import { type ModifyResult, openOutputs } from './outputs';

export interface Reporter {
  readonly listener: EventListener;
  /** Completes the files, prints their paths, and resolves to the number of failed tests. */
  finish(announce: AnnounceFile, modify?: ModifyResult): Promise<number>;
}

export function createReporter(options: RunOptions, terminal: Terminal): Reporter {
  const { console: type, consoleWidth: width, consoleMarkers } = options;
  const markers = consoleMarkers === 'auto' ? process.stdout.isTTY === true : consoleMarkers === 'on';
  const show = createConsole({ type, width, markers }, terminal.write);
  // Files open only when the suite starts, so that invalid data leaves earlier results in place, and so that
  // --rerunfailed can read the very output that this run replaces.
  const beforeStart: ResultEvent[] = [];
  let files: ResultFiles | undefined;

  return {
    listener(event) {
      if (files) files.add(event);
      else if (event.kind === 'start') files = openFiles(options, [...beforeStart, event]);
      else beforeStart.push(event);
      show(event);
    },
    async finish(announce, modify) {
      const { written, failed } = await (files ?? openFiles(options, beforeStart)).finish(modify);
      for (const { kind, path } of written) {
        await announce(kind, path);
        if (type === 'verbose' || type === 'dotted') writeResultFile(terminal.write, kind, path);
      }
      return failed;
    },
  };
}

interface ResultFiles {
  readonly add: EventListener;
  finish(
    modify?: ModifyResult,
  ): Promise<{ written: { kind: ResultFileKind; path: string | undefined }[]; failed: number }>;
}

function openFiles(options: RunOptions, eventsSoFar: readonly ResultEvent[]): ResultFiles {
  const now = new Date();
  const outputs = openOutputs(options, now);
  const debug = openOutputFile('Debug', options.debugFile, options, now);
  const add = joined(outputs.add, debug && traceInto(debug.write));
  eventsSoFar.forEach(add);
  return {
    add,
    async finish(modify) {
      debug?.close();
      const written = [
        ...(debug ? [{ kind: 'Debug' as const, path: debug.path }] : []),
        ...(options.output === undefined ? [{ kind: 'Output' as const, path: undefined }] : []),
        ...(await outputs.finish(modify)),
      ];
      return { written, failed: countTests(outputs.result).failed };
    },
  };
}
