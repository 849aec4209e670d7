/** A result as plain data, which programs may read and change. */
import type { ErrorEvent, LogMessage, ResultNode, Status, Timestamp } from '../results/events';

export interface Result {
  suite: Suite;
  /** The run's warnings and errors. */
  errors: ExecutionError[];
}

type Changeable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

export interface Outcome {
  status: Status;
  message: string;
  /** Absent in combined and merged suites. */
  start: Timestamp | undefined;
  /** Microseconds. */
  elapsed: number;
  /** In the order that they ran, so a setup is first and a teardown last. */
  body: (Item | Message)[];
}

/** A suite, a test, a keyword or a control structure. `type` tells which. */
export type Item = Changeable<ResultNode> & Outcome;
export type Suite = Extract<Item, { type: 'SUITE' }>;
export type Test = Extract<Item, { type: 'TEST' }>;
export type KeywordCall = Extract<Item, { type: 'KEYWORD' | 'SETUP' | 'TEARDOWN' }>;
export type Message = { type: 'MESSAGE' } & Changeable<LogMessage>;
export type ExecutionError = Changeable<Omit<ErrorEvent, 'kind' | 'silent'>>;
