import { DataError } from '../engine/errors';
import { writeProblem } from '../results/console/console-text';
import { listAlternatives } from '../text/wording';
import { EXIT_CODES } from './exit-codes';
import { formatRows, versionLine } from './help';
import { openTerminal } from './terminal';

interface Subcommand {
  readonly summary: string;
  /** `main` resolves to the exit code, and throws a DataError for invalid input. */
  readonly load: () => Promise<{ main(words: readonly string[]): Promise<number> }>;
}

/** Each loads only when it is asked for, which keeps start-up short. */
const SUBCOMMANDS: Readonly<Record<string, Subcommand>> = {
  run: { summary: 'Run tests or tasks, as the robot command does.', load: () => import('./subcommands/run') },
  rebot: {
    summary: 'Filter, combine or merge results, and write logs and reports.',
    load: () => import('./subcommands/rebot'),
  },
  libdoc: {
    summary: 'Document the keywords of a library or resource file.',
    load: () => import('./subcommands/libdoc'),
  },
  testdoc: { summary: 'Write an overview of suites and their tests.', load: () => import('./subcommands/testdoc') },
  check: {
    summary: 'Find mistakes in suite and resource files without running them.',
    load: () => import('./subcommands/check'),
  },
  format: {
    summary: 'Lay out suite and resource files in the standard way.',
    load: () => import('./subcommands/format'),
  },
  crypto: { summary: 'Make keys and cipher texts for CryptoLibrary.', load: () => import('./subcommands/crypto') },
  serve: { summary: 'Serve the playground on this computer.', load: () => import('./serve/serve') },
};

function overview(): string {
  const rows = Object.entries(SUBCOMMANDS).map(([name, { summary }]) => [name, summary] as const);
  return [
    versionLine(),
    'Usage: robopad COMMAND [options]',
    `Commands:\n${formatRows(rows)}`,
    "Run 'robopad COMMAND --help' for the options of a command.\n",
  ].join('\n\n');
}

async function runSubcommand([name, ...words]: readonly string[]): Promise<number> {
  if (name === undefined || ['--help', '-h', 'help', '--version'].includes(name)) {
    process.stdout.write(name === '--version' ? `${versionLine()}\n` : overview());
    return 0;
  }
  const subcommand = Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : undefined;
  if (!subcommand) {
    throw new DataError(`Unknown command '${name}'. Expected ${listAlternatives(Object.keys(SUBCOMMANDS))}.`);
  }
  return (await subcommand.load()).main(words);
}

/** Runs the subcommand that `words` start with, and resolves to the exit code whatever happens. */
export async function dispatch(words: readonly string[]): Promise<number> {
  try {
    return await runSubcommand(words);
  } catch (error) {
    const terminal = openTerminal();
    const invalid = error instanceof DataError;
    const message = invalid
      ? `${error.message}\n\nTry --help for usage information.`
      : `Unexpected error: ${error instanceof Error ? error.stack : error}`;
    writeProblem(terminal.write, 'ERROR', message);
    terminal.flush();
    return invalid ? EXIT_CODES.invalidInput : EXIT_CODES.internalError;
  }
}
