/** `robopad testdoc`. */

import { DataError } from '../../engine/errors';
import { parseCommandLine } from '../../engine/options/command-line';
import { asText, type Command, single } from '../../engine/options/option';
import { expandPathPattern } from '../../engine/options/option-paths';
import { DEFAULT_RUN_OPTIONS, RUN_COMMAND, type RunOptions } from '../../engine/options/run-options';
import { SUITE_OPTIONS } from '../../engine/options/suite-options';
import { suitePage } from '../../libdoc/pages/suite-page';
import { overviewOfPaths } from '../../libdoc/suites/overview';
import { writeProblem } from '../../results/console/console-text';
import { EXIT_CODES } from '../exit-codes';
import { ARGUMENT_FILE_OPTION, INFORMATION_OPTIONS, type InformationOptions, printInformation } from '../help';
import { createNodeHost } from '../host/node-host';
import { openTerminal } from '../terminal';
import { generationTime, writeDocument } from './write-document';

const USAGE = `Usage: robopad testdoc [options] PATH... OUTPUT

Writes one HTML page with the documentation, tags and steps of the suites and tests in the given
files and directories. Nothing is run. Tests are selected as with 'robopad run'.`;

const COMMAND: Command<RunOptions & InformationOptions & { readonly title: string | undefined }> = {
  defaults: { ...DEFAULT_RUN_OPTIONS, title: undefined },
  table: [
    single(
      'title',
      { name: 'title', short: 'T', placeholder: 'title', help: "The page's title. Underscores become spaces." },
      asText,
    ),
    ...SUITE_OPTIONS.filter(({ name }) => name !== 'rpa'),
    ...RUN_COMMAND.table.filter(({ name }) => name === 'language'),
    ...INFORMATION_OPTIONS,
  ],
};

export async function main(words: readonly string[]): Promise<number> {
  const host = createNodeHost();
  const { options, operands } = parseCommandLine(COMMAND, words, host);
  if (options.show) {
    printInformation(options.show, USAGE, { Options: [ARGUMENT_FILE_OPTION, ...COMMAND.table] });
    return EXIT_CODES.informationShown;
  }
  const output = operands.at(-1);
  if (output === undefined || operands.length < 2) {
    throw new DataError(`Expected at least 2 arguments, got ${operands.length}.`);
  }
  // After `testdoc *.robot` the last suite would be overwritten.
  if (/\.(robot|resource|rbt)$/i.test(output)) {
    throw new DataError(`The last argument is the page to write, but '${output}' is a suite or resource file.`);
  }
  const paths = operands.slice(0, -1).flatMap((pattern) => expandPathPattern(pattern, host));
  const terminal = openTerminal();
  try {
    const suites = overviewOfPaths(paths, options, host, ({ level, text }) =>
      writeProblem(terminal.write, level, text),
    );
    const page = suitePage(suites, { title: options.title?.replaceAll('_', ' '), generated: generationTime() });
    terminal.write({ stream: 'stdout', text: `${writeDocument(output, page)}\n` });
    return 0;
  } finally {
    terminal.flush();
  }
}
