import { formatDuration, formatTimer, parseDuration } from '../../text/durations';
import { PyTimeDelta } from '../../values/dates/timedelta';
import { valueError } from '../../values/errors';
import { roundFloat, truncate } from '../../values/numbers/floats';
import { toFloat } from '../../values/numbers/numbers';
import type { Value } from '../../values/value';

export const TIME_TYPES = 'timedelta | float | int | str';

export const TIME_RESULT_ARGUMENTS = [
  "result_format: Literal['number', 'verbose', 'compact', 'timer', 'timedelta'] = number",
  'exclude_millis: bool = False',
] as const;

export interface TimeStyle {
  readonly result_format: 'number' | 'verbose' | 'compact' | 'timer' | 'timedelta';
  readonly exclude_millis: boolean;
}

/** In seconds, not rounded. */
export function readTime(time: Value): number {
  if (time instanceof PyTimeDelta) return time.totalSeconds();
  if (typeof time !== 'string') return toFloat(time);
  const seconds = parseDuration(time);
  if (seconds === undefined) throw valueError(`Invalid time string '${time}'.`);
  return seconds;
}

export function writeTime(exact: number, { result_format, exclude_millis }: TimeStyle): Value {
  const seconds = exclude_millis ? Number(truncate(roundFloat(exact, 0))) : exact;
  switch (result_format) {
    case 'number':
      return seconds;
    case 'verbose':
    case 'compact':
      return formatDuration(toMilliseconds(seconds), { compact: result_format === 'compact' });
    case 'timer':
      return formatTimer(toMilliseconds(roundFloat(seconds, 3)), { milliseconds: !exclude_millis });
    case 'timedelta':
      return PyTimeDelta.fromSeconds(seconds);
  }
}

/** Rounds the fraction alone, a half to the even millisecond. Infinity and NaN are refused. */
function toMilliseconds(seconds: number): number {
  const whole = Number(truncate(seconds));
  return whole + roundFloat((seconds - whole) * 1000, 0) / 1000;
}
