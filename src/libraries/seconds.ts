import { parseDuration, roundToMilliseconds } from '../text/durations';
import { PyTimeDelta } from '../values/dates/timedelta';
import { valueError } from '../values/errors';
import { str } from '../values/repr';
import type { Value } from '../values/value';

/** A number, a time string or a timedelta, to the millisecond. */
export function toSeconds(time: Value): number {
  if (time instanceof PyTimeDelta) return time.totalSeconds();
  const seconds = typeof time === 'object' ? undefined : parseDuration(str(time));
  if (seconds === undefined) throw valueError(`Invalid time string '${str(time)}'.`);
  return roundToMilliseconds(seconds);
}
