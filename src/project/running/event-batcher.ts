import type { EventListener, ResultNode } from '../../results/events';
import type { EventBatch } from '../../results/transfer/batch';
import { BatchEncoder } from '../../results/transfer/batch-encoder';

/** The page decodes a batch of this size in a few milliseconds. */
export const MAX_BATCH_BYTES = 256 * 1024;
/** How many early batches may go in a burst, and how long it takes to earn one back. */
export const MAX_EARLY_BATCHES = 400;
export const REFILL_MILLISECONDS = 10;

/**
 * Gathers events into batches. Any step may be the one that never returns, as a runaway regular expression does, and
 * what is still unsent is then lost with the worker. So a batch also goes early, as a step starts, while an allowance
 * lasts. A loop soon spends its half of that; the other half is kept for steps that have not run before.
 */
export class EventBatcher {
  private readonly encoder = new BatchEncoder();
  private readonly seen = new WeakSet<ResultNode>();
  private readonly send: (batch: EventBatch) => void;
  private readonly now: () => number;
  private allowance = MAX_EARLY_BATCHES;
  private refilledAt: number;

  constructor(send: (batch: EventBatch) => void, now: () => number) {
    this.send = send;
    this.now = now;
    this.refilledAt = now();
  }

  readonly add: EventListener = (event) => {
    this.encoder.add(event);
    if (event.kind === 'start' && event.node.type !== 'ITERATION' && this.mayGoEarly(event.node)) {
      this.allowance--;
      this.flush();
    } else if (this.encoder.bytes >= MAX_BATCH_BYTES) this.flush();
  };

  flush(): void {
    const now = this.now();
    this.allowance = Math.min(this.allowance + (now - this.refilledAt) / REFILL_MILLISECONDS, MAX_EARLY_BATCHES);
    this.refilledAt = now;
    if (this.encoder.size > 0) this.send(this.encoder.take());
  }

  private mayGoEarly(node: ResultNode): boolean {
    if (this.seen.has(node)) return this.allowance > MAX_EARLY_BATCHES / 2;
    this.seen.add(node);
    return this.allowance >= 1;
  }
}
