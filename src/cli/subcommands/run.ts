/** `robopad run`. */

import { parseCommandLine } from '../../engine/options/command-line';
import type { Command } from '../../engine/options/option';
import { RUN_COMMAND, RUN_OPTION_GROUPS, type RunOptions } from '../../engine/options/run-options';
import { describeWithTraceback } from '../../extensions/javascript/errors';
import { withSpecFiles } from '../../libdoc/specs/catalog';
import { standardLibraries } from '../../libraries/catalog';
import { createSignalCheck } from '../blocked-signals';
import { EXIT_CODES } from '../exit-codes';
import { ARGUMENT_FILE_OPTION, INFORMATION_OPTIONS, type InformationOptions, printInformation } from '../help';
import { createNodeHost } from '../host/node-host';
import { launch } from '../launch';
import { stopOnSignal } from '../signals';

const USAGE = `Usage: robopad run [options] PATH...

Runs the tests or tasks in the given files and directories. Options go before the paths. Long names
ignore case and hyphens, and may be cut short; --noNAME turns off an option that takes no value.
The exit code is the number of failed tests, up to 250.`;

const COMMAND: Command<RunOptions & InformationOptions> = {
  ...RUN_COMMAND,
  table: [...RUN_COMMAND.table, ...INFORMATION_OPTIONS],
};

export async function main(words: readonly string[]): Promise<number> {
  const machine = createNodeHost();
  const { options, operands } = parseCommandLine(COMMAND, words, machine);
  if (options.show) {
    const groups = { ...RUN_OPTION_GROUPS, Other: [ARGUMENT_FILE_OPTION, ...INFORMATION_OPTIONS] };
    printInformation(options.show, USAGE, groups);
    return options.statusRc ? EXIT_CODES.informationShown : 0;
  }

  const additions = { libraries: withSpecFiles(standardLibraries), whileBlocked: createSignalCheck() };
  const { terminal, finished, stop } = launch({ options, operands }, machine, additions);
  // Node would end the process, and the results would be lost.
  process.on('unhandledRejection', (reason) => {
    terminal.write({
      stream: 'stderr',
      text: `[ ERROR ] Nothing waited for a promise that failed: ${describeWithTraceback(reason)}\n`,
    });
  });
  const stopListening = stopOnSignal(stop, terminal);
  try {
    const failed = await finished;
    return options.statusRc ? Math.min(failed, EXIT_CODES.manyFailures) : 0;
  } finally {
    stopListening();
    terminal.flush();
  }
}
