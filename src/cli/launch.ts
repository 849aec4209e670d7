/** Starts a run on this computer, with its console and its result files. The command and the API share it. */

import { DataError } from '../engine/errors';
import { execute } from '../engine/execute';
import type { Clock, Host } from '../engine/host';
import type { LibraryCatalog } from '../engine/keywords/library';
import type { CommandLine } from '../engine/options/command-line';
import { expandPathPattern } from '../engine/options/option-paths';
import type { RunOptions } from '../engine/options/run-options';
import { createExtensions } from '../extensions/extensions';
import type { EventListener } from '../results/events';
import { joined } from '../results/events';
import { userCodeSetup } from './host/user-code';
import { modifyResult } from './outputs/modify-result';
import { withOutputPaths } from './outputs/output-file';
import type { ModifyResult } from './outputs/outputs';
import { createReporter } from './outputs/run-reporter';
import { openTerminal, type Terminal } from './terminal';

export interface Additions {
  readonly libraries: LibraryCatalog;
  readonly listener?: EventListener;
  /** Called while Python keeps the event loop waiting. */
  readonly whileBlocked?: () => void;
}

export interface Launched {
  readonly terminal: Terminal;
  /** The number of failed tests, once the files have been written. */
  readonly finished: Promise<number>;
  readonly stop: () => void;
}

export function launch(
  { options: given, operands }: CommandLine<RunOptions>,
  machine: Host,
  additions: Additions,
): Launched {
  if (operands.length === 0) throw new DataError('Expected at least 1 argument, got 0.');
  const options = withOutputPaths(given);
  const paths = operands.flatMap((pattern) => expandPathPattern(pattern, machine));
  const terminal = openTerminal(options);
  const block: Clock['block'] = (milliseconds) => {
    terminal.flush();
    additions.whileBlocked?.();
    machine.clock.block(milliseconds);
  };
  const host = { ...machine, clock: { ...machine.clock, block } };
  const reporter = createReporter(options, terminal);
  const extensions = createExtensions(
    userCodeSetup(host, options.pythonPath, (text, stream) => terminal.write({ stream, text })),
  );
  const listener = joined(reporter.listener, additions.listener);
  const { preRebotModifiers, runEmptySuite } = options;
  const modify: ModifyResult = (result) => modifyResult(result, extensions.python, preRebotModifiers, runEmptySuite);
  let failed = 0;
  const execution = execute({
    paths,
    options,
    host,
    libraries: additions.libraries,
    extensions,
    listener,
    async writeResults(announce) {
      failed = await reporter.finish(announce, preRebotModifiers.length > 0 ? modify : undefined);
    },
  });
  const finished = execution.finished.then(() => failed).finally(terminal.flush);
  return { terminal, finished, stop: () => execution.stop() };
}
