/** The gallery's examples. Each one's files are in `gallery/<id>/`. */

export interface ExampleEntry {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** What follows `robot` on its command line. */
  readonly commandLine?: readonly string[];
}

export const CATALOG: Readonly<Record<string, readonly ExampleEntry[]>> = {
  'Tests and suites': [
    { id: 'suite-anatomy', title: 'Anatomy of a suite', summary: 'Sections, documentation, comments and escapes.' },
    { id: 'failures', title: 'Failures', summary: 'Stop at a failure, go on after it, or expect it.' },
    {
      id: 'skipping',
      title: 'Skipping',
      summary: 'By a condition, by a tag, or after a failure.',
      commandLine: ['--skiponfailure', 'flaky'],
    },
    {
      id: 'logging',
      title: 'Logging',
      summary: 'Log levels, HTML messages and the console.',
      commandLine: ['--loglevel', 'DEBUG'],
    },
    { id: 'fixtures', title: 'Setups and teardowns', summary: 'Fixtures for folders, suites, tests and keywords.' },
    {
      id: 'tags',
      title: 'Tags',
      summary: 'Label tests, and choose which ones run.',
      commandLine: ['--exclude', 'slowORmanual'],
    },
    { id: 'templates', title: 'Templates', summary: 'Data-driven tests: one keyword, many cases.' },
    { id: 'timeouts', title: 'Timeouts and retries', summary: 'End what is too slow, and retry what is flaky.' },
    { id: 'tasks', title: 'Tasks', summary: 'Automation (RPA) that writes a report.' },
    { id: 'languages', title: 'Other languages', summary: 'Suites translated to German and Finnish.' },
    { id: 'mistakes', title: 'Common mistakes', summary: 'Five slips that the editor explains and fixes.' },
  ],
  'Variables and keywords': [
    { id: 'variables', title: 'Variables', summary: 'Scalars, lists, dictionaries and built-in variables.' },
    {
      id: 'scopes',
      title: 'Variable scopes',
      summary: 'Local, test, suite and command-line variables.',
      commandLine: ['--variable', 'CITY:Oulu'],
    },
    { id: 'types', title: 'Types', summary: 'Convert variables and arguments as they are created.' },
    { id: 'secrets', title: 'Secrets', summary: 'Keep a password out of the log.' },
    { id: 'expressions', title: 'Expressions', summary: 'Evaluate, inline Python and extended variables.' },
    { id: 'variable-files', title: 'Variable files', summary: 'Settings in YAML, JSON and Python.' },
    { id: 'arguments', title: 'Keyword arguments', summary: 'Defaults, names, any number, and return values.' },
    { id: 'bdd', title: 'Given, When, Then', summary: 'BDD (Gherkin) steps with embedded arguments.' },
    { id: 'resources', title: 'Resource files', summary: 'Shared, private and same-named keywords.' },
  ],
  'Control structures': [
    { id: 'if', title: 'IF', summary: 'Conditions with ELSE IF and ELSE, and on one line.' },
    { id: 'for', title: 'FOR', summary: 'Loops over lists, dictionaries and ranges.' },
    { id: 'while', title: 'WHILE', summary: 'Loops with a condition and a limit.' },
    { id: 'try', title: 'TRY', summary: 'Error handling with EXCEPT, ELSE and FINALLY.' },
    { id: 'group', title: 'GROUP', summary: 'Name a stretch of steps in the log.' },
  ],
  Libraries: [
    { id: 'builtin', title: 'BuiltIn', summary: 'Compare, convert, and run other keywords.' },
    { id: 'collections', title: 'Collections', summary: 'Change and check lists and dictionaries.' },
    { id: 'string', title: 'String', summary: 'Lines, regular expressions and formatting.' },
    { id: 'datetime', title: 'DateTime', summary: 'Convert dates, and calculate with them.' },
    { id: 'operating-system', title: 'OperatingSystem', summary: 'Files, folders and environment variables.' },
    { id: 'xml', title: 'XML', summary: 'Find, check, change and save elements.' },
    { id: 'dialogs', title: 'Dialogs', summary: 'Ask the user during a run.' },
    { id: 'crypto', title: 'CryptoLibrary', summary: 'Encrypted passwords that stay out of the log.' },
    { id: 'remote', title: 'Remote', summary: 'Keywords on a server. You start that on your own computer.' },
  ],
  'Your own code': [
    { id: 'python-library', title: 'Python library', summary: 'A class with state, decorators and typed arguments.' },
    { id: 'python-dynamic', title: 'Dynamic library', summary: 'Python that makes its keywords as it is imported.' },
    { id: 'javascript-library', title: 'JavaScript library', summary: 'Functions as keywords, async ones too.' },
    { id: 'typescript-library', title: 'TypeScript library', summary: 'A class whose types convert the arguments.' },
    {
      id: 'listener',
      title: 'Listener',
      summary: 'Python that follows a run, and changes a result.',
      commandLine: ['--listener', 'triage.py'],
    },
    {
      id: 'modifier',
      title: 'Pre-run modifier',
      summary: 'A visitor that picks the tests to run.',
      commandLine: ['--prerunmodifier', 'EveryNth.py:2'],
    },
  ],
};
