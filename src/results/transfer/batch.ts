/** A run of events, packed to cross from a worker to the page. Batches must be decoded in the order they were made. */
export interface EventBatch {
  /** The events one after another: an operation code, then its operands. A text's operand is its length. */
  readonly numbers: Float64Array<ArrayBuffer>;
  /** All texts of the batch, joined. */
  readonly text: string;
}

/** What to list as transferable when posting a batch. */
export function transferablesOf(batch: EventBatch): ArrayBuffer[] {
  return [batch.numbers.buffer];
}

export const Operation = {
  start: 0,
  end: 1,
  message: 2,
  error: 3,
  console: 4,
  arguments: 5,
  comparison: 6,
  traceback: 7,
} as const;

/** In place of a node's number, which counts the nodes that have been sent in full. */
export const NodeCode = {
  /** The node follows as JSON, and takes the next number. */
  fresh: -1,
  /** An iteration follows. Each is sent once, so it takes no number. */
  iteration: -2,
  none: -3,
} as const;

/** In place of a text's length. */
export const ABSENT = -1;
