/** Keeps a run that logs for ever from filling the memory. The output file is streamed, and needs none of it. */
import type { EventListener, ResultEvent } from '../../results/events';
import { LOG_LIMITS, type LogLimits } from '../../results/log-limits';

/** Execution errors come last in the output file, so they wait in memory. */
const ERROR_LIMITS: LogLimits = { events: 100_000, megabytes: 30 };

type Warn = (text: string) => void;

/** Past a limit, only suites, their fixtures, tests and errors get through, and the ends of the rows that were open. */
export function boundSteps(listener: EventListener, warn: Warn, limits = LOG_LIMITS): EventListener {
  const fits = createBudget(limits, (limit) =>
    warn(`The log passed the limit of ${limit}. Later steps are in the output file, but not in the log file.`),
  );
  const openTypes: string[] = [];
  let skippedDepth = 0;
  return (event) => {
    const isWithin = fits(event);
    if (event.kind === 'start') {
      if (!isWithin && (skippedDepth > 0 || openTypes.at(-1) !== 'SUITE')) return void skippedDepth++;
      openTypes.push(event.node.type);
    } else if (event.kind === 'end') {
      if (skippedDepth > 0) return void skippedDepth--;
      openTypes.pop();
    } else if (!isWithin && event.kind !== 'error') return;
    listener(event);
  };
}

export function boundErrors(listener: EventListener, warn: Warn, limits = ERROR_LIMITS): EventListener {
  const fits = createBudget(limits, (limit) =>
    warn(`Warnings and errors passed the limit of ${limit}. Later ones are not listed among the execution errors.`),
  );
  return (event) => {
    if (event.kind !== 'error' || fits(event)) listener(event);
  };
}

function createBudget(
  { events, megabytes }: LogLimits,
  onSpent: (limit: string) => void,
): (event: ResultEvent) => boolean {
  let eventsLeft = events;
  let charactersLeft = megabytes * 1e6;
  let isSpent = false;
  return (event) => {
    if (isSpent) return false;
    if (event.kind === 'message' || event.kind === 'error') charactersLeft -= event.text.length;
    else if (event.kind === 'end') charactersLeft -= event.message.length;
    isSpent = --eventsLeft < 0 || charactersLeft < 0;
    if (isSpent) onSpent(eventsLeft < 0 ? `${events.toLocaleString('en')} events` : `${megabytes} MB`);
    return !isSpent;
  };
}
