/** Results that cannot be processed as asked. The message says why. */
export class RebotError extends Error {}
