/** Results as listeners see them: a tree that grows during the run, and that they may change. */
import type { IterationNode, MessageLevel, ResultNode, Status, Timestamp } from '../../results/events';
import type { Mask } from '../../text/mask';
import type { IfBranch, Step, Suite, Test, TryBranch, UserKeyword } from '../model';
import type { Call } from '../running/calls/prepare';
import type { RunningSuite, RunningTest } from '../running/run';
import type { Implementation } from './implementation';

/** One round of a loop, with its own copy of the body. */
export interface Round extends IterationNode {
  readonly body: readonly Step[];
}

export type StepData = Step | IfBranch | TryBranch | Round | Call;

/** A suite, a test or a step that has started. */
export interface Activity {
  readonly parent: Activity | undefined;
  /** What is being run. */
  readonly data: Suite | Test | StepData;
  readonly implementation?: Implementation;
  readonly start: Timestamp;
  /** Steps and messages are dropped when their test or suite has ended. */
  children: (Activity | Message)[];
  node: ResultNode;
  status: Status | 'NOT SET';
  message: string;
  /** Microseconds, once it has ended. */
  elapsed?: number;
}

export interface Message {
  readonly parent: Activity | undefined;
  readonly time: Timestamp;
  level: MessageLevel;
  /** A listener removes the message by leaving it without one. */
  text: string | undefined;
  html: boolean;
}

export function isActivity(item: object): item is Activity {
  return 'node' in item;
}

type Opening = Pick<Activity, 'parent' | 'start' | 'node'>;

/** Keywords change a running suite too, so its fields are read from there. */
export function suiteActivity(suite: RunningSuite, { parent, start, node: opened }: Opening): Activity {
  let node = opened;
  return {
    parent,
    start,
    data: suite.model,
    children: [],
    status: 'NOT SET',
    message: '',
    get node() {
      return { ...node, doc: suite.doc, metadata: suite.metadata };
    },
    set node(changed) {
      node = changed;
      if (changed.type === 'SUITE') Object.assign(suite, { doc: changed.doc, metadata: changed.metadata });
    },
  };
}

/** As with a suite. A test has a status from its teardown on, and one that is set counts only at its end. */
export function testActivity(test: RunningTest, { parent, start, node: opened }: Opening, mask: Mask): Activity {
  let node = opened;
  return {
    parent,
    start,
    data: test.model,
    children: [],
    get node() {
      return { ...node, doc: test.doc, tags: test.tags };
    },
    set node(changed) {
      node = changed;
      if (changed.type === 'TEST') Object.assign(test, { doc: changed.doc, tags: changed.tags });
    },
    get status() {
      return this.elapsed !== undefined || test.inTeardown ? test.status : 'NOT SET';
    },
    set status(status) {
      if (this.elapsed !== undefined) test.status = status === 'PASS' || status === 'SKIP' ? status : 'FAIL';
    },
    get message() {
      return mask.hide(test.message);
    },
    set message(message) {
      test.message = message;
    },
  };
}

/** What has its data in the model: a suite, a test, a structure, a user keyword, or the call that ran it. */
export function holderOfData({ parent }: Activity): Activity['data'] | UserKeyword | undefined {
  return parent?.implementation?.kind === 'user' ? parent.implementation.keyword : parent?.data;
}

/** Its `suites`, `tests`, `setup`, `teardown`, or else its body. */
export function resultsIn({ children }: Activity, part: string): (Activity | Message)[] {
  const partOf = (child: Activity | Message): string => (isActivity(child) && OUTLINE.get(child.node.type)) || 'body';
  return children.filter((child) => partOf(child) === part);
}

export function testsIn(suite: Activity): Activity[] {
  return suite.children.filter(isActivity).flatMap((child) => {
    const { type } = child.node;
    return type === 'SUITE' ? testsIn(child) : type === 'TEST' ? [child] : [];
  });
}

/** Keeps the outline, so that memory does not grow with the steps of the whole run. */
export function dropSteps(activity: Activity): void {
  const kept = activity.children.filter(isActivity).filter(({ node }) => OUTLINE.has(node.type));
  for (const child of kept) if (child.node.type === 'SETUP' || child.node.type === 'TEARDOWN') child.children = [];
  activity.children = kept;
}

const OUTLINE = new Map<ResultNode['type'], string>([
  ['SUITE', 'suites'],
  ['TEST', 'tests'],
  ['SETUP', 'setup'],
  ['TEARDOWN', 'teardown'],
]);
