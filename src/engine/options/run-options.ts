import { CONSOLE_OPTIONS, type ConsoleOptions, DEFAULT_CONSOLE_OPTIONS } from './console-options';
import {
  asInteger,
  asText,
  asTextOrNone,
  type Command,
  flag,
  multiple,
  type Option,
  parseInteger,
  rejectValue,
  single,
} from './option';
import { DEFAULT_OUTPUT_OPTIONS, OUTPUT_OPTIONS, type OutputOptions } from './output-options';
import { DEFAULT_SUITE_OPTIONS, SUITE_OPTIONS, type SuiteOptions } from './suite-options';

const RANDOMIZED = ['tests', 'suites', 'all', 'none'] as const;

/** The tests of one file, or only the one that begins on `line`. */
export interface TestPlace {
  readonly source: string;
  readonly line?: number;
}

/** Everything that can be said about a run on the command line, as plain data. Paths are as written. */
export interface RunOptions extends SuiteOptions, OutputOptions, ConsoleOptions {
  readonly languages: readonly string[];
  /** Colon-separated. `undefined` means the usual ones. */
  readonly extension: string | undefined;
  readonly parseInclude: readonly string[];
  readonly parsers: readonly string[];
  readonly rerunFailed: string | undefined;
  readonly rerunFailedSuites: string | undefined;
  readonly runEmptySuite: boolean;
  readonly randomize: (typeof RANDOMIZED)[number];
  /** A whole number of any size. `undefined` picks one at random. */
  readonly randomSeed: string | undefined;
  readonly skip: readonly string[];
  readonly skipOnFailure: readonly string[];
  /** Each is `name:value` or `name: type:value`. */
  readonly variables: readonly string[];
  /** Each is a path with optional arguments: see `splitNameAndArguments`. */
  readonly variableFiles: readonly string[];
  /** See `resolvePythonPath`. */
  readonly pythonPath: readonly string[];
  readonly dryRun: boolean;
  readonly exitOnFailure: boolean;
  readonly exitOnError: boolean;
  readonly skipTeardownOnExit: boolean;
  /** `undefined` never cuts a message. */
  readonly maxErrorLines: number | undefined;
  readonly maxAssignLength: number;
  readonly listeners: readonly string[];
  readonly preRunModifiers: readonly string[];
  readonly debugFile: string | undefined;
  /** Not on the command line. It tells apart tests that no name pattern can, such as two with one name. */
  readonly place?: TestPlace;
}

export const DEFAULT_RUN_OPTIONS: RunOptions = {
  ...DEFAULT_SUITE_OPTIONS,
  ...DEFAULT_OUTPUT_OPTIONS,
  ...DEFAULT_CONSOLE_OPTIONS,
  languages: [],
  extension: undefined,
  parseInclude: [],
  parsers: [],
  rerunFailed: undefined,
  rerunFailedSuites: undefined,
  runEmptySuite: false,
  randomize: 'none',
  randomSeed: undefined,
  skip: [],
  skipOnFailure: [],
  variables: [],
  variableFiles: [],
  pythonPath: [],
  dryRun: false,
  exitOnFailure: false,
  exitOnError: false,
  skipTeardownOnExit: false,
  maxErrorLines: 40,
  maxAssignLength: 200,
  listeners: [],
  preRunModifiers: [],
  debugFile: undefined,
};

function readRandomize(text: string): Pick<RunOptions, 'randomize' | 'randomSeed'> {
  const [what = '', ...rest] = text.split(':');
  const randomize = RANDOMIZED.find((choice) => choice === what.toLowerCase().replace(/^(test|suite)$/, '$1s'));
  if (!randomize) rejectValue('randomize', `Expected 'TESTS', 'SUITES', 'ALL' or 'NONE', got '${what}'.`);
  if (rest.length === 0) return { randomize, randomSeed: undefined };
  const seed = rest.join(':');
  if (parseInteger(seed) === undefined) rejectValue('randomize', `Seed should be integer, got '${seed}'.`);
  return { randomize, randomSeed: String(BigInt(seed.replaceAll('_', ''))) };
}

function asErrorLines(text: string, reject: (reason: string) => never): number | undefined {
  if (asTextOrNone(text) === undefined) return undefined;
  const lines = asInteger(text, reject);
  return lines >= 10 ? lines : reject(`Expected integer bigger than 10, got ${lines}.`);
}

export const PYTHON_PATH_OPTION = multiple('pythonPath', {
  name: 'pythonpath',
  short: 'P',
  placeholder: 'paths',
  help: 'More places to look for libraries, resources and variable files.',
});

const DATA_OPTIONS: readonly Option<RunOptions>[] = [
  multiple('languages', { name: 'language', placeholder: 'name|code', help: 'Also accept data in this language.' }),
  single(
    'extension',
    { name: 'extension', short: 'F', placeholder: 'a:b', help: 'In directories, read only files of these kinds.' },
    asText,
  ),
  multiple('parseInclude', {
    name: 'parseinclude',
    short: 'I',
    placeholder: 'pattern',
    help: 'In directories, read only files with a matching name or path.',
  }),
  multiple('parsers', { name: 'parser', placeholder: 'name[:args]', help: 'Python code that reads another format.' }),
  single(
    'rerunFailed',
    { name: 'rerunfailed', short: 'R', placeholder: 'output', help: 'Select the tests that failed in an earlier run.' },
    asTextOrNone,
  ),
  single(
    'rerunFailedSuites',
    { name: 'rerunfailedsuites', short: 'S', placeholder: 'output', help: 'Select the suites that failed in it.' },
    asTextOrNone,
  ),
  flag('runEmptySuite', { name: 'runemptysuite', help: 'Run even when no test is found or selected.' }),
];

const EXECUTION_OPTIONS: readonly Option<RunOptions>[] = [
  multiple('variables', { name: 'variable', short: 'v', placeholder: 'name:value', help: 'Set a global variable.' }),
  multiple('variableFiles', {
    name: 'variablefile',
    short: 'V',
    placeholder: 'path[:args]',
    help: 'Set global variables from a file.',
  }),
  PYTHON_PATH_OPTION,
  multiple('skip', { name: 'skip', placeholder: 'tags', help: 'Skip tests by tag.' }),
  multiple('skipOnFailure', {
    name: 'skiponfailure',
    placeholder: 'tags',
    help: 'Count these as skipped if they fail.',
  }),
  flag('dryRun', { name: 'dryrun', help: 'Check the data without running library keywords.' }),
  flag('exitOnFailure', { name: 'exitonfailure', short: 'X', help: 'Stop at the first failed test.' }),
  flag('exitOnError', { name: 'exitonerror', help: 'Stop at the first error in the data or in an import.' }),
  flag('skipTeardownOnExit', { name: 'skipteardownonexit', help: 'Run no teardowns once the run is stopping.' }),
  {
    kind: 'single',
    name: 'randomize',
    placeholder: 'what[:seed]',
    help: 'Shuffle tests, suites, all or none.',
    read: readRandomize,
    write: ({ randomize, randomSeed }) => [randomSeed === undefined ? randomize : `${randomize}:${randomSeed}`],
  },
  multiple('listeners', {
    name: 'listener',
    placeholder: 'name[:args]',
    help: 'Python or JavaScript code that follows the run.',
  }),
  multiple('preRunModifiers', {
    name: 'prerunmodifier',
    placeholder: 'name[:args]',
    help: 'Python code that changes the suite before it runs.',
  }),
  single(
    'maxErrorLines',
    { name: 'maxerrorlines', placeholder: 'lines|NONE', help: 'Cut longer failure messages. Default: 40.' },
    asErrorLines,
  ),
  single(
    'maxAssignLength',
    { name: 'maxassignlength', placeholder: 'length', help: 'Cut longer assigned values in the log. Default: 200.' },
    (text, reject) => Math.max(asInteger(text, reject), 0),
  ),
  single(
    'debugFile',
    { name: 'debugfile', short: 'b', placeholder: 'file|NONE', help: 'A plain-text trace, written during the run.' },
    asTextOrNone,
  ),
];

/** The options under the headings that the help gives them. */
export const RUN_OPTION_GROUPS: Readonly<Record<string, readonly Option<RunOptions>[]>> = {
  'What to run': [...SUITE_OPTIONS, ...DATA_OPTIONS],
  'How to run it': EXECUTION_OPTIONS,
  'Result files': OUTPUT_OPTIONS,
  Console: CONSOLE_OPTIONS,
};

export const RUN_COMMAND: Command<RunOptions> = {
  table: Object.values(RUN_OPTION_GROUPS).flat(),
  defaults: DEFAULT_RUN_OPTIONS,
  environmentVariable: 'ROBOT_OPTIONS',
};
