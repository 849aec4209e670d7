import type { ComparisonEvent, ErrorEvent, ResultNode } from '../events';
import type { Verdict } from '../suite-teardown';
import { Columns } from './columns';

export interface ExecutionError extends ErrorEvent {
  /** The logged message that this error repeats, or else the row that was open, or `NO_ROW`. */
  readonly row: number;
}

/** The data behind a `ResultStore`. Maps are keyed by row. */
export interface StoreContents {
  readonly columns: Columns;
  readonly nodes: ResultNode[];
  readonly texts: string[];
  readonly suites: number[];
  readonly tests: number[];
  readonly errors: ExecutionError[];
  readonly argumentValues: Map<number, readonly string[]>;
  readonly comparisons: Map<number, ComparisonEvent>;
  readonly tracebacks: Map<number, string>;
  readonly verdictsBeforeTeardown: Map<number, Verdict>;
}

export function emptyContents(): StoreContents {
  return {
    columns: new Columns(),
    nodes: [],
    texts: [''],
    suites: [],
    tests: [],
    errors: [],
    argumentValues: new Map(),
    comparisons: new Map(),
    tracebacks: new Map(),
    verdictsBeforeTeardown: new Map(),
  };
}
