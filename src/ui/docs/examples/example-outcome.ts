import { htmlToText } from '../../../libdoc/markup/plain-text';
import type { EventListener, Status } from '../../../results/events';

export interface ExampleOutcome {
  readonly status: Status | 'RUNNING';
  /** Why it did not pass. */
  readonly message: string;
  /** What it logged. */
  readonly lines: readonly string[];
}

const MAX_LINES = 50;
const MAX_LINE_LENGTH = 500;

/** Reduces a run's events to the few lines that fit under an example. */
export function collectOutcome(): { listener: EventListener; outcome(problem: string | undefined): ExampleOutcome } {
  const open: string[] = [];
  const lines: string[] = [];
  let omitted = 0;
  let verdict: Pick<ExampleOutcome, 'status' | 'message'> | undefined;
  const add = (text: string): void => {
    if (lines.length >= MAX_LINES) omitted++;
    else lines.push(text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text);
  };
  return {
    listener(event): void {
      if (event.kind === 'start') open.push(event.node.type);
      else if (event.kind === 'end') {
        if (open.pop() === 'TEST' && verdict?.status !== 'FAIL')
          verdict = { status: event.status, message: event.message };
      } else if (event.kind === 'console') add(event.text.trimEnd());
      else if (event.kind === 'message' && event.level !== 'FAIL')
        add(event.html ? htmlToText(event.text) : event.text);
      // Inside a test, a warning comes as a message too.
      else if (event.kind === 'error' && !open.includes('TEST')) add(event.text);
    },
    outcome: (problem) => ({
      ...(problem === undefined && verdict ? verdict : { status: 'FAIL', message: problem ?? 'It holds no test.' }),
      lines: omitted > 0 ? [...lines, `… and ${omitted} more`] : lines,
    }),
  };
}
