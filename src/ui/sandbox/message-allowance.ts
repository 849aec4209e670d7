/** Robopad's own worker sends about a thousand messages a second at the very most. */
const MESSAGES_PER_SECOND = 3000;
export const MESSAGES_IN_BURST = 10_000;

/** Tells when a worker floods the page, whose queue of messages would otherwise grow until the tab dies. */
export class MessageAllowance {
  private left = MESSAGES_IN_BURST;
  private updatedAt: number | undefined;

  /** False when this message is one too many. `now` is in milliseconds. */
  take(now: number): boolean {
    const earned = ((now - (this.updatedAt ?? now)) / 1000) * MESSAGES_PER_SECOND;
    this.updatedAt = now;
    this.left = Math.min(this.left + earned, MESSAGES_IN_BURST) - 1;
    return this.left >= 0;
  }
}
