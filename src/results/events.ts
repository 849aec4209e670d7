/**
 * The one stream that feeds everything that shows or stores a result. Nodes open and close in tree order: a setup
 * comes first in its parent and a teardown last, and the stream holds exactly one root suite.
 */

export type Status = 'PASS' | 'FAIL' | 'SKIP' | 'NOT RUN';
export type MessageLevel = 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'FAIL' | 'SKIP';

/** Whole microseconds since 1970 on the local wall clock. Outputs store no time zone, so it is formatted as UTC. */
export type Timestamp = number;

interface Located {
  /** Absolute path of the file where the node is written. */
  readonly source?: string;
  readonly line?: number;
}

export interface SuiteNode extends Located {
  readonly type: 'SUITE';
  readonly name: string;
  readonly doc: string;
  readonly metadata: readonly (readonly [name: string, value: string])[];
  readonly rpa: boolean;
  /** Tests about to run in this suite and below it. Known only in a live run. */
  readonly testCount?: number;
}

export interface TestNode extends Located {
  readonly type: 'TEST';
  readonly name: string;
  readonly doc: string;
  readonly tags: readonly string[];
  readonly timeout?: string;
}

export interface KeywordNode extends Located {
  readonly type: 'KEYWORD' | 'SETUP' | 'TEARDOWN';
  readonly name: string;
  readonly owner?: string;
  /** The keyword's own name, when it has embedded arguments. */
  readonly sourceName?: string;
  readonly args: readonly string[];
  readonly assign: readonly string[];
  readonly doc: string;
  readonly tags: readonly string[];
  readonly timeout?: string;
}

export const FOR_FLAVORS = ['IN', 'IN RANGE', 'IN ENUMERATE', 'IN ZIP'] as const;

export type ForFlavor = (typeof FOR_FLAVORS)[number];

export interface ForNode extends Located {
  readonly type: 'FOR';
  readonly assign: readonly string[];
  readonly flavor: ForFlavor;
  readonly values: readonly string[];
  readonly start?: string;
  readonly mode?: string;
  readonly fill?: string;
}

export interface WhileNode extends Located {
  readonly type: 'WHILE';
  readonly condition?: string;
  readonly limit?: string;
  readonly onLimit?: string;
  readonly onLimitMessage?: string;
}

export interface IterationNode extends Located {
  readonly type: 'ITERATION';
  /** The loop variables of this round; empty in a WHILE loop. */
  readonly assign: readonly (readonly [name: string, value: string])[];
}

export interface IfBranchNode extends Located {
  readonly type: 'IF' | 'ELSE IF' | 'ELSE';
  readonly condition?: string;
}

/** The ELSE of a TRY is an `IfBranchNode` without a condition. */
export interface TryBranchNode extends Located {
  readonly type: 'TRY' | 'EXCEPT' | 'FINALLY';
  readonly patterns: readonly string[];
  readonly patternType?: string;
  readonly assign?: string;
}

export interface GroupNode extends Located {
  readonly type: 'GROUP';
  readonly name: string;
}

export interface VarNode extends Located {
  readonly type: 'VAR';
  readonly name: string;
  readonly values: readonly string[];
  readonly scope?: string;
  readonly separator?: string;
}

export interface ValuesNode extends Located {
  readonly type: 'RETURN' | 'ERROR';
  readonly values: readonly string[];
}

export interface BareNode extends Located {
  readonly type: 'IF/ELSE ROOT' | 'TRY/EXCEPT ROOT' | 'BREAK' | 'CONTINUE';
}

/**
 * What a row of the log is. Nodes never change, and the engine sends the same object each time that a step runs
 * again (iterations aside), so a receiver may cache by identity whatever it derives from one.
 */
export type ResultNode =
  | SuiteNode
  | TestNode
  | KeywordNode
  | ForNode
  | WhileNode
  | IterationNode
  | IfBranchNode
  | TryBranchNode
  | GroupNode
  | VarNode
  | ValuesNode
  | BareNode;

export interface StartEvent {
  readonly kind: 'start';
  readonly node: ResultNode;
  /** Absent in combined and merged suites. */
  readonly time: Timestamp | undefined;
}

/** Closes the innermost open node. */
export interface EndEvent {
  readonly kind: 'end';
  readonly status: Status;
  readonly message: string;
  /** Microseconds. */
  readonly elapsed: number;
  /** Replaces the node that was started, when it changed on the way: a test's tags, say. */
  readonly node?: ResultNode;
}

export interface LogMessage {
  readonly level: MessageLevel;
  readonly text: string;
  readonly html: boolean;
  readonly time: Timestamp | undefined;
}

/** A message in the innermost open node. */
export interface MessageEvent extends LogMessage {
  readonly kind: 'message';
}

/** An entry of the run's execution errors. A keyword's warning is sent both as a `message` and as an `error`. */
export interface ErrorEvent extends LogMessage, Located {
  readonly kind: 'error';
  /** Not to be printed on the console. */
  readonly silent?: boolean;
}

/** Text that the run itself prints, as with `Log To Console`. */
export interface ConsoleEvent {
  readonly kind: 'console';
  readonly text: string;
  readonly stream: 'stdout' | 'stderr';
}

/** The innermost keyword's arguments as it received them, each a (cut) `repr`. Sent only when a run explains itself. */
export interface ArgumentsEvent {
  readonly kind: 'arguments';
  readonly values: readonly string[];
}

/** The two sides of the innermost keyword's failed comparison, ready for a line diff. Sent as `arguments` is. */
export interface ComparisonEvent {
  readonly kind: 'comparison';
  readonly first: string;
  readonly second: string;
}

/** The traceback of the innermost keyword's failure, where the log level leaves it out. Sent as `arguments` is. */
export interface TracebackEvent {
  readonly kind: 'traceback';
  readonly text: string;
}

export type ResultEvent =
  StartEvent | EndEvent | MessageEvent | ErrorEvent | ConsoleEvent | ArgumentsEvent | ComparisonEvent | TracebackEvent;

export type EventListener = (event: ResultEvent) => void;

/** Sends each event to both, in this order. */
export function joined(first: EventListener, second: EventListener | undefined): EventListener {
  if (!second) return first;
  return (event) => {
    first(event);
    second(event);
  };
}
