import type { KeywordNode, ResultNode, Status } from '../../results/events';
import type { Language } from '../../syntax/languages';
import type { Value } from '../../values/value';
import type { Extensions } from '../extensions';
import type { Host } from '../host';
import type { KeywordContext } from '../keywords/context';
import type { Library, LibraryCatalog, LibraryDefinition } from '../keywords/library';
import type { Caller } from '../keywords/lookup';
import type { Namespace } from '../keywords/namespace';
import type { KeywordOwner } from '../keywords/owner';
import type { Listeners } from '../listeners/listeners';
import type { Resource, Step, Suite, Test } from '../model';
import type { RunOptions } from '../options/run-options';
import type { Task } from '../task';
import type { VariableScopes } from '../variables/scopes';
import type { PreparedCall } from './calls/prepare';
import type { Outcome } from './failure';
import type { RunLog } from './log';
import type { Timeout } from './timeouts';

/** `skip` logs the steps as NOT RUN. `template` runs each whatever became of the ones before it. */
export type Mode = 'run' | 'template' | 'skip';

export type TestStatus = Exclude<Status, 'NOT RUN'>;

export interface RunningSuite {
  readonly model: Suite;
  readonly parent: RunningSuite | undefined;
  readonly fullName: string;
  readonly namespace: Namespace;
  /** The finished tests in it and below it. */
  readonly counts: Record<TestStatus, number>;
  doc: string;
  metadata: readonly (readonly [name: string, value: string])[];
  /** What its setup has done to the tags of all its tests. */
  readonly tagChanges: ((tags: readonly string[]) => string[])[];
  inTeardown: boolean;
}

export interface RunningTest extends Caller {
  readonly model: Test;
  readonly name: string;
  doc: string;
  tags: readonly string[];
  /** So far. */
  status: TestStatus;
  message: string;
  inTeardown: boolean;
  /** For each open row of its teardown, the status that the test had when the row opened. */
  readonly statusesAtOpen: TestStatus[];
  timeoutOccurred: boolean;
}

export interface RunningKeyword extends Caller {
  readonly tags: readonly string[];
  inTeardown: boolean;
}

/** One execution of a call. The keyword's runner fills it in. */
export interface Activation {
  prepared: PreparedCall;
  node: KeywordNode;
  returned: Value;
  /** False for a library keyword that a dry run only checked. */
  ran: boolean;
}

export interface OpenLibrary {
  readonly definition: LibraryDefinition;
  readonly args: Value;
  readonly library: Library;
}

/** Where a debugger may hold a run. Steps that are only logged as NOT RUN do not come here. */
export interface StepHooks {
  /** Runs a step of a body, a setup or a teardown by calling `start`. */
  around(step: Step, start: () => Task<Outcome>): Task<Outcome>;
  /** The run has come to a part of a block: a branch, or a round of a loop. */
  reach(node: ResultNode): Task<void>;
}

/** All the state of one run. */
export interface Run {
  readonly host: Host;
  readonly options: RunOptions;
  readonly rpa: boolean;
  /** Whether to send the events that only the page uses. */
  readonly explains: boolean;
  readonly log: RunLog;
  readonly scopes: VariableScopes;
  readonly catalog: LibraryCatalog;
  readonly extensions: Extensions | undefined;
  readonly context: KeywordContext;
  /** Bodies hold steps and steps hold bodies. Runners recurse through here, which keeps their imports free of cycles. */
  runBody(steps: readonly Step[], mode: Mode): Task<Outcome>;

  /** Each is built once, however many suites import it. */
  readonly resources: Map<string, { readonly resource: Resource; readonly owner: KeywordOwner }>;
  readonly libraries: OpenLibrary[];
  /** They hold only within a suite, so each suite starts afresh. */
  preparedCalls: WeakMap<Step, PreparedCall>;
  /** The directories where imports are looked for after the importing file's own. */
  readonly searchPath: readonly string[];
  /** A language that any file has switched on holds for the whole run. */
  languages: readonly Language[];

  /** Absent until there is a listener. */
  listeners: Listeners | undefined;

  suite: RunningSuite;
  test: RunningTest | undefined;
  /** The user keywords that are running, outermost first. */
  readonly keywords: RunningKeyword[];
  /** See `MAX_DEPTH`. */
  depth: number;
  /** The IF blocks that a dry run is inside of, so that it does not follow recursion. */
  readonly dryRunBlocks: Set<Step>;

  /** The one that expires first among those in force. */
  timeout: Timeout | undefined;
  /** The timeout that interrupts a wait now: set only while a library keyword's own code runs. */
  armedTimeout: Timeout | undefined;
  /** Milliseconds spent on starting Python, which Robot Framework has running already. Timeouts do not count them. */
  excusedTime?: number;
  nextBreath: number;
  /** A debugger's console swaps it, so that what is typed there can be stopped by itself. */
  stop: AbortController;
  stepHooks?: StepHooks;
  /** Why the remaining tests fail without being run. */
  exit: 'failure' | 'fatal' | undefined;
}

export function inTeardown(run: Run): boolean {
  return run.suite.inTeardown || run.test?.inTeardown === true || run.keywords.some((keyword) => keyword.inTeardown);
}

export function callerIn(run: Run): Caller | undefined {
  return run.keywords.at(-1) ?? run.test;
}
