import type { Clock } from '../host';

export interface PausableClock extends Clock {
  /** Forgets the time that has passed since this earlier reading. */
  turnBackTo(time: number): void;
}

/** A run that reads this clock never learns of a pause, so no timeout, retry or loop limit counts one. */
export function pausableClock(clock: Clock): PausableClock {
  let forgotten = 0;
  return {
    ...clock,
    now: () => clock.now() - forgotten,
    turnBackTo(time): void {
      forgotten = clock.now() - time;
    },
  };
}
