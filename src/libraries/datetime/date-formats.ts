import { padded, SECOND } from '../../values/dates/calendar';
import { PyDate } from '../../values/dates/date';
import { PyDateTime } from '../../values/dates/datetime';
import { strftime } from '../../values/dates/strftime';
import { readTimestamp } from '../../values/dates/timestamp';
import { valueError } from '../../values/errors';
import { roundFloat } from '../../values/numbers/floats';
import type { Value } from '../../values/value';

export const DATE_TYPES = 'datetime | date | float | int | str';

export const DATE_RESULT_ARGUMENTS = [
  "result_format: Literal['timestamp', 'datetime', 'epoch'] | str = timestamp",
  'exclude_millis: bool = False',
] as const;

export interface DateStyle {
  readonly result_format: string;
  readonly exclude_millis: boolean;
}

export function readDate(date: Value, format: string | null): PyDateTime {
  if (date instanceof PyDateTime) return date;
  if (date instanceof PyDate) return new PyDateTime({ year: date.year, month: date.month, day: date.day });
  if (typeof date !== 'string') return PyDateTime.fromTimestamp(date);
  return format ? PyDateTime.parse(date, format) : readTimestamp(date);
}

export function writeDate(exact: PyDateTime, { result_format, exclude_millis }: DateStyle): Value {
  const date = exclude_millis ? toWholeSecond(exact) : exact;
  if (result_format.includes('%')) return strftime(result_format, date, date.zone);
  const format = result_format.toLowerCase();
  if (format === 'timestamp') return exclude_millis ? writeSeconds(date) : writeMilliseconds(date);
  if (format === 'datetime') return date;
  if (format === 'epoch') return date.timestamp();
  throw valueError(`Unknown format '${format}'.`);
}

/** Half a second rounds up, where half a millisecond rounds to the even one. */
function toWholeSecond(date: PyDateTime): PyDateTime {
  return date.plus((date.microsecond >= 500_000 ? SECOND : 0n) - BigInt(date.microsecond));
}

function writeSeconds({ year, month, day, hour, minute, second }: PyDateTime): string {
  return `${padded(year, 4)}-${padded(month)}-${padded(day)} ${padded(hour)}:${padded(minute)}:${padded(second)}`;
}

function writeMilliseconds(date: PyDateTime): string {
  const milliseconds = roundFloat(date.microsecond / 1000, 0);
  return `${writeSeconds(milliseconds === 1000 ? date.plus(SECOND) : date)}.${padded(milliseconds % 1000, 3)}`;
}
