import { runSuite, type Setup, type SuiteRun } from './run-suite';

export interface Listened extends SuiteRun {
  /** The lines that were printed. */
  readonly printed: string[];
  /** Each test as `name STATUS message`. */
  readonly verdicts: string[];
}

/** Runs `suite` with users' code. Files are given without the indentation that they have in a test. */
export async function runWithCode(
  suite: string,
  files: Readonly<Record<string, string>>,
  setup: Setup = {},
): Promise<Listened> {
  const dedented = Object.entries(files).map(([path, text]) => [path, dedent(text)]);
  const run = await runSuite(dedent(suite), { ...setup, userCode: true, files: Object.fromEntries(dedented) });
  const text = run.events.map((event) => (event.kind === 'console' ? event.text : '')).join('');
  const verdicts = run.tests.map(({ name, status, message }) => `${name} ${status} ${message}`.trim());
  return { ...run, verdicts, printed: text.split('\n').slice(0, -1) };
}

function dedent(text: string): string {
  const margin = /^\n( *)/.exec(text)?.[1] ?? '';
  return text.replace(new RegExp(`^${margin}`, 'gm'), '').replace(/^\n/, '');
}
