/** Runs suite text in memory and gives the result in a form that tests can compare exactly. */
import { type Execution, execute, type RunRequest } from '../engine/execute';
import type { Host } from '../engine/host';
import { resolvePythonPath } from '../engine/options/option-paths';
import { DEFAULT_RUN_OPTIONS, type RunOptions } from '../engine/options/run-options';
import { createExtensions } from '../extensions/extensions';
import { standardLibraries } from '../libraries/catalog';
import type { ResultEvent, ResultNode, Status } from '../results/events';
import { memoryHost } from './memory-host';
import { startPython } from './python';

export interface Setup extends Partial<Pick<RunRequest, 'paths' | 'libraries' | 'explain'>> {
  /** Besides `suite.robot`, by path in the project. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly options?: Partial<RunOptions>;
  readonly host?: Partial<Host>;
  /** Lets the suite use its own code, and CPython for what the native evaluator declines. */
  readonly userCode?: boolean;
  readonly startPython?: typeof startPython;
  readonly onEvent?: (event: ResultEvent, stop: () => void) => void;
}

export interface Result {
  readonly name: string;
  readonly status: Status;
  readonly message: string;
  /** As it was when it ended. */
  readonly node: ResultNode;
  /** A line for each row and message inside it, indented by depth: `Log [PASS]`, `  INFO: Hello`. */
  readonly log: string[];
}

export interface SuiteRun {
  readonly tests: Result[];
  /** In the order that they ended, so the root is last. */
  readonly suites: Result[];
  /** Each as `WARN: text`. */
  readonly errors: string[];
  readonly events: ResultEvent[];
  readonly host: Host;
}

export async function runSuite(text: string, setup: Setup = {}): Promise<SuiteRun> {
  const { files, options, host: hostChanges, onEvent, userCode, startPython: start = startPython, ...request } = setup;
  const host = { ...memoryHost({ 'suite.robot': text, ...files }), ...hostChanges };
  const events: ResultEvent[] = [];
  let execution: Execution | undefined;
  const listener = (event: ResultEvent): void => {
    events.push(event);
    onEvent?.(event, () => queueMicrotask(() => execution?.stop()));
  };
  const extensions = userCode
    ? createExtensions({
        host,
        searchPath: resolvePythonPath(options?.pythonPath ?? [], host),
        startPython: start,
        print: (text, stream) => listener({ kind: 'console', text, stream }),
      })
    : undefined;
  const defaults = { paths: ['suite.robot'], libraries: standardLibraries, extensions };
  execution = execute({ ...defaults, ...request, options: { ...DEFAULT_RUN_OPTIONS, ...options }, host, listener });
  await execution.finished;
  return { ...collect(events), events, host };
}

export interface BodySetup extends Setup {
  /** Standard libraries to import. */
  readonly imports?: readonly string[];
  /** More sections, such as `*** Keywords ***`. */
  readonly sections?: string;
}

/** Runs one test. `body` is indented here. */
export async function runTest(
  body: string,
  { imports = [], sections = '', ...setup }: BodySetup = {},
): Promise<Result> {
  const settings = imports.map((name) => `Library    ${name}\n`).join('');
  const text = `*** Settings ***\n${settings}\n*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}\n\n${sections}`;
  const { tests, errors } = await runSuite(text, setup);
  if (!tests[0]) throw new Error(`No test was run. ${errors.join('\n')}`);
  return tests[0];
}

function collect(events: readonly ResultEvent[]): Pick<SuiteRun, 'tests' | 'suites' | 'errors'> {
  const collected = { tests: [] as Result[], suites: [] as Result[], errors: [] as string[] };
  const open: { node: ResultNode; log: string[] }[] = [];
  for (const event of events) {
    if (event.kind === 'start') open.push({ node: event.node, log: [] });
    if (event.kind === 'message') open.at(-1)?.log.push(`${event.level}${event.html ? ' html' : ''}: ${event.text}`);
    if (event.kind === 'error') collected.errors.push(`${event.level}: ${event.text}`);
    const closed = event.kind === 'end' ? open.pop() : undefined;
    if (event.kind !== 'end' || !closed) continue;
    const node = event.node ?? closed.node;
    const result = { name: labelOf(node), status: event.status, message: event.message, node, log: closed.log };
    if (node.type === 'TEST') collected.tests.push(result);
    else if (node.type === 'SUITE') collected.suites.push(result);
    else
      for (const line of [`${result.name} [${event.status}]`, ...closed.log.map((inner) => `  ${inner}`)])
        open.at(-1)?.log.push(line);
  }
  return collected;
}

function labelOf(node: ResultNode): string {
  if (node.type === 'KEYWORD' || node.type === 'TEST' || node.type === 'SUITE') return node.name;
  if (node.type === 'ITERATION')
    return ['ITERATION', ...node.assign.map(([name, value]) => `${name}=${value}`)].join(' ');
  return 'name' in node ? `${node.type} ${node.name}` : node.type;
}
