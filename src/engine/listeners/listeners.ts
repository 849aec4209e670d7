/** The hooks that runners call. A run has them only from its first listener on, so they cost nothing without one. */
import type { IterationNode, LogMessage, ResultNode, Status } from '../../results/events';
import { afterSuiteTeardown } from '../../results/suite-teardown';
import type { ImportedLibrary } from '../keywords/namespace';
import { type KeywordOwner, resourceOwner, suiteFileOwner } from '../keywords/owner';
import type { ForLoop, Import, WhileLoop } from '../model';
import type { PreparedCall } from '../running/calls/prepare';
import type { Run, RunningSuite } from '../running/run';
import type { Task } from '../task';
import {
  type Activity,
  dropSteps,
  isActivity,
  type Message,
  type Round,
  type StepData,
  suiteActivity,
  testActivity,
  testsIn,
} from './activity';
import { Announcer } from './announcer';
import { type Implementation, implementationOf, ownSteps } from './implementation';
import type { Imported, LibraryListening, Listener, Notice, ResultFileKind } from './listener';
import { Roster } from './roster';

/** How a row ends. */
export interface Ending {
  readonly status: Status;
  readonly message: string;
  /** Replaces the node that was opened. */
  readonly node?: ResultNode;
}

export function listenersOf(run: Run): Listeners {
  run.listeners ??= new Listeners(run);
  return run.listeners;
}

export class Listeners {
  private readonly roster: Roster;
  private readonly announcer: Announcer;
  private current: Activity | undefined;
  private keywordsChanged = false;

  /** A library can bring the first listener at any time, so this catches up with the rows that are open. */
  constructor(private readonly run: Run) {
    this.roster = new Roster(run);
    this.announcer = new Announcer(run);
    const suites = suitesDownTo(run.suite);
    run.log.path.forEach((node, depth) => {
      this.enter(depth, suites[depth], dataFromNode(node));
    });
    run.log.audience = (kind, message) => this.hear(kind, message);
  }

  add(listener: Listener): void {
    this.roster.add(listener);
  }

  addLibrary(imported: ImportedLibrary, listening: LibraryListening): void {
    this.roster.addLibrary(imported, listening);
  }

  /** To be called when a suite's or a test's row has been opened. */
  *start(): Task<void> {
    const { run } = this;
    if (run.test) this.roster.startTest();
    yield* this.tell({ kind: 'start', activity: this.enter(run.log.path.length - 1, run.suite) });
  }

  /** To be called before a suite's or a test's row is closed. */
  *end(status: Status, message: string): Task<Ending> {
    const activity = this.conclude(status, message);
    if (activity.node.type === 'SUITE') applyTeardown(activity);
    yield* this.tell({ kind: 'end', activity });
    dropSteps(activity);
    return this.leave(activity);
  }

  /** Closes the listeners of the libraries whose scope has ended. */
  *leaveScope(scope: 'TEST' | 'SUITE'): Task<void> {
    yield* this.announcer.tell(scope === 'TEST' ? this.roster.endTest() : this.roster.endSuite(), { kind: 'close' });
  }

  startStep(data: StepData, runs: boolean, implementation: Implementation | undefined): void {
    const activity = this.enter(this.run.log.path.length - 1, undefined, data, implementation);
    if (!runs) activity.status = 'NOT RUN';
    this.tellOfStep({ kind: 'start', activity });
  }

  endStep({ status, message, node }: Ending): Ending {
    const activity = this.conclude(status, this.run.log.mask.hide(message));
    const shown = activity.message;
    if (node && 'timeout' in node && 'tags' in activity.node)
      activity.node = { ...activity.node, timeout: node.timeout };
    this.tellOfStep({ kind: 'end', activity });
    const ending = this.leave(activity);
    return ending.message === shown ? { ...ending, message } : ending;
  }

  /** Absent when no listener would see it. */
  implementationOf(prepared: PreparedCall): Implementation | undefined {
    return this.roster.audience.hearsSteps ? implementationOf(this.run, prepared) : undefined;
  }

  /** Absent when no listener would see it. */
  roundOf(loop: ForLoop | WhileLoop, node: IterationNode): Round | undefined {
    return this.roster.audience.hearsSteps ? { ...node, body: ownSteps(this.run, loop.body) } : undefined;
  }

  announceImport(imported: Imported, importer: Import): Task<void> {
    return this.tell({ ...imported, importer });
  }

  announceFile(file: ResultFileKind, path: string | undefined): Task<void> {
    return this.tell({ kind: 'file', file, path });
  }

  close(): Task<void> {
    return this.tell({ kind: 'close' });
  }

  /** Lookups are made anew before the next step, once however many keywords have changed. */
  noteKeywordChange(): void {
    this.keywordsChanged = true;
  }

  private hear(kind: 'logged' | 'reported', { level, text, html, time = 0 }: LogMessage): Message {
    const parent = kind === 'logged' ? this.current : undefined;
    const { listeners } = this.roster.audience;
    const message: Message = { parent, level, html, time, text: this.run.log.mask.hide(text) };
    this.announcer.tellNow(listeners, { kind, message });
    if (message.text !== undefined && listeners.length > 0) parent?.children.push(message);
    return message;
  }

  private enter(depth: number, suite?: RunningSuite, data?: StepData, implementation?: Implementation): Activity {
    const { log, test } = this.run;
    const [node, start = 0] = [log.path[depth], log.startTimes[depth]];
    if (!node) throw new Error('Listeners were told of a row that is not open.');
    const parent = this.current;
    if (node.type === 'SUITE' && suite) this.current = suiteActivity(suite, { parent, start, node });
    else if (node.type === 'TEST' && test) this.current = testActivity(test, { parent, start, node }, log.mask);
    else {
      const step = data ?? dataFromNode(node);
      this.current = { parent, start, node, data: step, implementation, children: [], status: 'NOT SET', message: '' };
    }
    if (suite || this.roster.audience.listeners.length > 0) parent?.children.push(this.current);
    return this.current;
  }

  private conclude(status: Status, message: string): Activity {
    const activity = this.current;
    if (!activity) throw new Error('Listeners were told of the end of a row that is not open.');
    activity.elapsed = this.run.log.timestamp() - activity.start;
    activity.status = status;
    activity.message = message;
    return activity;
  }

  private leave({ parent, status, message, node }: Activity): Ending {
    this.current = parent;
    const changed = node === this.run.log.path.at(-1) ? undefined : node;
    return { status: status === 'NOT SET' ? 'NOT RUN' : status, message, node: changed };
  }

  private *tell(notice: Notice): Task<void> {
    yield* this.announcer.tell(this.roster.audience.listeners, notice);
    this.renewKeywords();
  }

  private tellOfStep(notice: Notice): void {
    const { listeners, hearsSteps } = this.roster.audience;
    if (hearsSteps) this.announcer.tellNow(listeners, notice);
    this.renewKeywords();
  }

  private renewKeywords(): void {
    if (!this.keywordsChanged) return;
    this.keywordsChanged = false;
    const { resources, suite } = this.run;
    const renewed = new Map<KeywordOwner, KeywordOwner>();
    for (const [path, { resource, owner: earlier }] of resources) {
      const owner = resourceOwner(resource);
      resources.set(path, { resource, owner });
      renewed.set(earlier, owner);
    }
    for (const { namespace, model } of suitesDownTo(suite)) {
      const owners = namespace.scope.resources.map((owner) => renewed.get(owner) ?? owner);
      namespace.change({ suiteFile: suiteFileOwner(model.resource), resources: owners });
    }
  }
}

function suitesDownTo(suite: RunningSuite): RunningSuite[] {
  return suite.parent ? [...suitesDownTo(suite.parent), suite] : [suite];
}

/** Stands in for a step that started before the first listener came. */
function dataFromNode(node: ResultNode): StepData {
  const { source, line } = node;
  return { name: '', args: [], assign: [], source, line, ...('args' in node && { name: node.name, args: node.args }) };
}

/** Outputs leave a failed suite teardown for their readers to apply, but listeners see it in the tests. */
function applyTeardown(suite: Activity): void {
  const teardown = suite.children.filter(isActivity).find(({ node }) => node.type === 'TEARDOWN');
  if (teardown?.status !== 'FAIL' && teardown?.status !== 'SKIP') return;
  const failure = { status: teardown.status, message: teardown.message };
  for (const test of testsIn(suite)) {
    const status = test.status === 'NOT SET' ? 'FAIL' : test.status;
    Object.assign(test, afterSuiteTeardown({ status, message: test.message }, failure));
  }
}
