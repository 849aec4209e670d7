import { formatDuration, parseDuration, roundToMilliseconds } from '../../text/durations';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { Variables } from '../variables/variables';
import { describeError } from './describe-error';
import { KeywordFailure } from './failure';
import type { Run } from './run';

export interface Timeout {
  readonly owner: 'Test' | 'Task' | 'Keyword';
  /** The duration as the log shows it. */
  readonly text: string;
  /** On the run's clock. An invalid timeout has always expired, so it fails the first keyword that it applies to. */
  readonly deadline: number;
  readonly error?: string;
}

/** `undefined` for a setting that switches the timeout off. */
export function startTimeout(
  owner: Timeout['owner'],
  cell: string,
  variables: Variables,
  run: Pick<Run, 'host' | 'excusedTime'>,
): Timeout | undefined {
  let text = cell;
  try {
    text = variables.replaceString(cell);
    if (text === '' || text.toUpperCase() === 'NONE') return undefined;
    const parsed = parseDuration(text);
    if (parsed === undefined) throw new DataError(`Invalid time string '${text}'.`);
    const seconds = roundToMilliseconds(parsed);
    if (!(seconds > 0)) return undefined;
    const end = run.host.clock.now() - (run.excusedTime ?? 0) + seconds * 1000;
    return {
      owner,
      text: formatDuration(seconds),
      get deadline(): number {
        return end + (run.excusedTime ?? 0);
      },
    };
  } catch (cause) {
    if (!(cause instanceof DataError || cause instanceof PyError)) throw cause;
    const error = `Setting ${owner.toLowerCase()} timeout failed: ${describeError(cause)}`;
    return { owner, text, deadline: Number.NEGATIVE_INFINITY, error };
  }
}

export function earliest(first: Timeout | undefined, second: Timeout | undefined): Timeout | undefined {
  return first && (!second || first.deadline <= second.deadline) ? first : second;
}

export function describeTimeout({ owner, text, deadline }: Timeout, now: number): string {
  if (now >= deadline) return `${owner} timeout ${text} exceeded.`;
  return `${owner} timeout ${text} active. ${roundToMilliseconds((deadline - now) / 1000)} seconds left.`;
}

export function timeoutError(timeout: Timeout): Error {
  if (timeout.error !== undefined) return new DataError(timeout.error);
  const ofKeyword = timeout.owner === 'Keyword';
  const message = describeTimeout(timeout, timeout.deadline);
  return new KeywordFailure(message, { keywordTimeout: ofKeyword, testTimeout: !ofKeyword });
}
