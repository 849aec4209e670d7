/** `robopad libdoc`. */

import { DataError } from '../../engine/errors';
import { parseCommandLine } from '../../engine/options/command-line';
import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import { createExtensions } from '../../extensions/extensions';
import { documentSource } from '../../libdoc/building/source';
import { exportLibrary } from '../../libdoc/exports';
import type { LibraryDoc } from '../../libdoc/model';
import { CONSOLE_COMMANDS } from '../../libdoc/reading/console';
import { standardLibraries } from '../../libraries/catalog';
import { writeProblem } from '../../results/console/console-text';
import { EXIT_CODES } from '../exit-codes';
import { printInformation } from '../help';
import { createNodeHost } from '../host/node-host';
import { userCodeSetup } from '../host/user-code';
import { openTerminal, type Terminal } from '../terminal';
import { exportSettings, LIBDOC_COMMAND, type LibdocOptions } from './libdoc-options';
import { writeDocument } from './write-document';

const USAGE = `Usage: robopad libdoc [options] SOURCE OUTPUT
       robopad libdoc [options] SOURCE list [PATTERN...]
       robopad libdoc [options] SOURCE show [intro] [NAME...]
       robopad libdoc [options] SOURCE version

Documents the keywords of SOURCE: a library by its name or path, a resource or suite file, or a
spec file. A library is imported, which runs its code; its arguments follow as in Name::one::two.
OUTPUT ends in .html, .xml, .json or .libspec. Patterns and names may use * and ?.`;

export async function main(words: readonly string[]): Promise<number> {
  const { options, operands } = parseCommandLine(LIBDOC_COMMAND, words);
  if (options.show) {
    printInformation(options.show, USAGE, { Options: LIBDOC_COMMAND.table });
    return EXIT_CODES.informationShown;
  }
  const [source, target, ...rest] = operands;
  if (source === undefined || target === undefined) {
    throw new DataError(`Expected at least 2 arguments, got ${operands.length}.`);
  }
  const command = CONSOLE_COMMANDS.get(target.toLowerCase());
  const respond = command ? (library: LibraryDoc): string[] => command(library, rest) : writer(options, target, rest);
  const terminal = openTerminal();
  try {
    const lines = respond(await document(source, options, terminal));
    terminal.write({ stream: 'stdout', text: lines.map((line) => `${line}\n`).join('') });
    return 0;
  } finally {
    terminal.flush();
  }
}

/** The options are checked at once, before any library has been imported. */
function writer(options: LibdocOptions, output: string, rest: readonly string[]): (library: LibraryDoc) => string[] {
  if (rest.length > 0) throw new DataError('Only two arguments allowed when writing output.');
  const settings = exportSettings(options, output);
  return (library) => {
    const path = writeDocument(output, exportLibrary(library, ...settings));
    return options.quiet ? [] : [path];
  };
}

async function document(source: string, options: LibdocOptions, terminal: Terminal): Promise<LibraryDoc> {
  const host = createNodeHost();
  const { pythonPath } = options;
  const library = await documentSource(source, {
    host,
    options: { ...DEFAULT_RUN_OPTIONS, pythonPath },
    libraries: standardLibraries,
    // Standard output is for the documentation alone.
    extensions: createExtensions(userCodeSetup(host, pythonPath, (text) => terminal.write({ stream: 'stderr', text }))),
    report: ({ level, text }) => writeProblem(terminal.write, level, text),
  });
  return {
    ...library,
    name: options.name || library.name,
    version: options.version || library.version,
    format: options.docFormat ?? library.format,
  };
}
