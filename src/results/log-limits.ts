export interface LogLimits {
  readonly events: number;
  readonly megabytes: number;
}

/** How much of a run's log is held in memory, by the page and by the command line. */
export const LOG_LIMITS: LogLimits = { events: 6_000_000, megabytes: 300 };
