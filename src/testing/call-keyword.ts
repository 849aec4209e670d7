/** Calls one keyword of a standard library, for tests that are a table of calls and outcomes. */
import { runTest, type Setup } from './run-suite';

export interface Called {
  /** The `repr` of the return value, or the failure's message after `FAIL: `. */
  readonly outcome: string;
  /** What the keyword logged, each as `INFO: text`. */
  readonly messages: string[];
}

export async function callKeyword(library: string, call: string, setup?: Setup): Promise<Called> {
  const body = `\${result} =    ${call}\nSet Test Message    \${{repr($result)}}`;
  const { status, message, log } = await runTest(body, { ...setup, imports: [library] });
  const end = log.findIndex((line) => /^ {2}(?:INFO: \$\{result\} =|FAIL: )/.test(line));
  return {
    outcome: status === 'PASS' ? message : `${status}: ${message}`,
    messages: log.slice(1, end).map((line) => line.trimStart()),
  };
}
