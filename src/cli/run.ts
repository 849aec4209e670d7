/** `robopad run`. */

import { DataError } from '../engine/errors';
import { execute } from '../engine/execute';
import type { Clock } from '../engine/host';
import { parseCommandLine } from '../engine/options/command-line';
import type { Command } from '../engine/options/option';
import { expandPathPattern, resolvePythonPath } from '../engine/options/option-paths';
import { RUN_COMMAND, RUN_OPTION_GROUPS, type RunOptions } from '../engine/options/run-options';
import { createExtensions } from '../extensions/extensions';
import { describeWithTraceback } from '../extensions/javascript/errors';
import { standardLibraries } from '../libraries/catalog';
import { createSignalCheck } from './blocked-signals';
import { EXIT_CODES } from './exit-codes';
import { ARGUMENT_FILE_OPTION, formatHelp, INFORMATION_OPTIONS, type InformationOptions, versionLine } from './help';
import { createNodeHost } from './host/node-host';
import { createReporter } from './run-reporter';
import { stopOnSignal } from './signals';
import { openTerminal, type Terminal } from './terminal';

const USAGE = `Usage: robopad run [options] PATH...

Runs the tests or tasks in the given files and directories. Options go before the paths. Long names
ignore case and hyphens, and may be cut short; --noNAME turns off an option that takes no value.
The exit code is the number of failed tests, up to 250. Options that need Python code are refused.`;

const COMMAND: Command<RunOptions & InformationOptions> = {
  ...RUN_COMMAND,
  table: [...RUN_COMMAND.table, ...INFORMATION_OPTIONS],
};

/** While Python keeps the event loop waiting, output is still shown and Ctrl-C is still heard. */
function attentive(clock: Clock, terminal: Terminal): Clock {
  const checkSignals = createSignalCheck();
  return {
    ...clock,
    block(milliseconds): void {
      terminal.flush();
      checkSignals();
      clock.block(milliseconds);
    },
  };
}

export async function main(words: readonly string[]): Promise<number> {
  const machine = createNodeHost();
  const { options, operands } = parseCommandLine(COMMAND, words, machine);
  if (options.show) {
    const groups = { ...RUN_OPTION_GROUPS, Other: [ARGUMENT_FILE_OPTION, ...INFORMATION_OPTIONS] };
    process.stdout.write(options.show === 'help' ? formatHelp(USAGE, groups) : `${versionLine()}\n`);
    return options.statusRc ? EXIT_CODES.informationShown : 0;
  }
  if (operands.length === 0) throw new DataError('Expected at least 1 argument, got 0.');

  const paths = operands.flatMap((pattern) => expandPathPattern(pattern, machine));
  const terminal = openTerminal(options);
  const host = { ...machine, clock: attentive(machine.clock, terminal) };
  const reporter = createReporter(options, terminal);
  const extensions = createExtensions({
    host,
    searchPath: resolvePythonPath(options.pythonPath, host),
    startPython: async () => (await import('./host/node-python')).startPython(),
    print: (text, stream) => terminal.write({ stream, text }),
  });
  const execution = execute({
    paths,
    options,
    host,
    libraries: standardLibraries,
    extensions,
    listener: reporter.listener,
  });
  // Node would end the process, and the results would be lost.
  process.on('unhandledRejection', (reason) => {
    terminal.write({
      stream: 'stderr',
      text: `[ ERROR ] Nothing waited for a promise that failed: ${describeWithTraceback(reason)}\n`,
    });
  });
  const stopListening = stopOnSignal(() => execution.stop(), terminal);
  try {
    await execution.finished;
    const failed = await reporter.finish();
    return options.statusRc ? Math.min(failed, EXIT_CODES.manyFailures) : 0;
  } finally {
    stopListening();
    terminal.flush();
  }
}
