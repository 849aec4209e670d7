/** Results and events as plain data, which programs may read, change and turn into JSON. */

export type Status = 'PASS' | 'FAIL' | 'SKIP' | 'NOT RUN';
export type MessageLevel = 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'FAIL' | 'SKIP';

/** Local time without a zone, as in output files: `2026-01-31T12:00:00.000000`. `new Date` reads it. */
type Time = string;

interface Located {
  /** The absolute path of the file where it is written. */
  source?: string;
  line?: number;
}

interface SuiteNode extends Located {
  type: 'SUITE';
  name: string;
  doc: string;
  metadata: Record<string, string>;
  /** Whether its tests are called tasks. */
  rpa: boolean;
}

interface TestNode extends Located {
  type: 'TEST';
  name: string;
  doc: string;
  tags: string[];
  timeout?: string;
}

interface KeywordNode extends Located {
  type: 'KEYWORD' | 'SETUP' | 'TEARDOWN';
  name: string;
  /** Its library or resource file. */
  owner?: string;
  /** The keyword's own name, when it has embedded arguments. */
  sourceName?: string;
  args: string[];
  assign: string[];
  doc: string;
  tags: string[];
  timeout?: string;
}

interface ForFields {
  type: 'FOR';
  assign: string[];
  flavor: 'IN' | 'IN RANGE' | 'IN ENUMERATE' | 'IN ZIP';
  values: string[];
  start?: string;
  mode?: string;
  fill?: string;
}

type ControlNode = Located &
  (
    | ForFields
    | { type: 'WHILE'; condition?: string; limit?: string; onLimit?: string; onLimitMessage?: string }
    | { type: 'ITERATION'; assign: Record<string, string> }
    | { type: 'IF' | 'ELSE IF' | 'ELSE'; condition?: string }
    | { type: 'TRY' | 'EXCEPT' | 'FINALLY'; patterns: string[]; patternType?: string; assign?: string }
    | { type: 'GROUP'; name: string }
    | { type: 'VAR'; name: string; values: string[]; scope?: string; separator?: string }
    | { type: 'RETURN' | 'ERROR'; values: string[] }
    | { type: 'IF/ELSE ROOT' | 'TRY/EXCEPT ROOT' | 'BREAK' | 'CONTINUE' }
  );

/** What is run, without how it went. `type` tells which. */
export type ResultNode = SuiteNode | TestNode | KeywordNode | ControlNode;

interface Outcome {
  status: Status;
  message: string;
  /** Absent where an output file does not tell it, as for combined suites. */
  startTime?: Time;
  /** In milliseconds, with a fraction. */
  elapsed: number;
}

interface Finished extends Outcome {
  /** In the order that they ran, so a setup is first and a teardown last. */
  body: (Item | Message)[];
}

export interface Suite extends SuiteNode, Finished {}
export interface Test extends TestNode, Finished {}
/** Setups and teardowns too. */
export interface KeywordCall extends KeywordNode, Finished {}
/** A control structure, one of its branches or rounds, or a statement such as VAR. */
export type Control = ControlNode & Finished;
export type Item = Suite | Test | KeywordCall | Control;

interface Logged {
  level: MessageLevel;
  text: string;
  /** Whether `text` is HTML. */
  html: boolean;
  time?: Time;
}

export interface Message extends Logged {
  type: 'MESSAGE';
}

export interface ExecutionError extends Logged, Located {}

export interface Result {
  suite: Suite;
  /** The run's warnings and errors. */
  errors: ExecutionError[];
}

/** Nodes start and end as they nest. Later releases may add kinds. */
export type RunEvent =
  | {
      kind: 'start';
      node: ResultNode;
      startTime?: Time;
      /** For a suite: how many tests are about to run in it and below it. */
      testCount?: number;
    }
  | ({ kind: 'end'; node: ResultNode } & Outcome)
  | ({ kind: 'message' } & Logged)
  | ({ kind: 'error' } & ExecutionError)
  | { kind: 'console'; text: string; stream: 'stdout' | 'stderr' };
