import { parseDuration } from '../../text/durations';
import { sinceMidnight } from '../../values/dates/calendar';
import { PyDate } from '../../values/dates/date';
import { PyDateTime } from '../../values/dates/datetime';
import { currentInstant } from '../../values/dates/local-zone';
import { PyTimeDelta } from '../../values/dates/timedelta';
import { type Converter, Refusal, refuseErrors, WRONG_TYPE } from './converter';

const NOW = /^(?:now|today)$/i;

export const DATETIME: Converter = {
  name: 'datetime',
  fits: (value) => value instanceof PyDateTime,
  convert(value) {
    if (typeof value === 'string') return readTimestamp(value);
    return typeof value === 'object' ? WRONG_TYPE : refuseErrors(() => PyDateTime.fromTimestamp(value));
  },
};

export const DATE: Converter = {
  name: 'date',
  fits: (value) => value instanceof PyDate || value instanceof PyDateTime,
  convert(value) {
    if (typeof value !== 'string') return WRONG_TYPE;
    const moment = readTimestamp(value);
    if (moment instanceof Refusal) return moment;
    return NOW.test(value) || sinceMidnight(moment) === 0n
      ? PyDate.of(moment)
      : new Refusal('Value is datetime, not date.');
  },
};

export const TIMEDELTA: Converter = {
  name: 'timedelta',
  fits: (value) => value instanceof PyTimeDelta,
  convert(value) {
    if (typeof value === 'object') return WRONG_TYPE;
    const seconds = typeof value === 'string' ? parseDuration(value) : Number(value);
    if (seconds === undefined) return new Refusal(`Invalid time string '${value}'.`);
    return refuseErrors(() => PyTimeDelta.fromSeconds(seconds));
  },
};

/** Only the digits count, and the missing ones at the end are zeros. */
function readTimestamp(text: string): PyDateTime | Refusal {
  if (NOW.test(text)) return PyDateTime.fromInstant(currentInstant());
  const digits = text.replace(/\D/g, '');
  if (digits.length < 8 || digits.length > 20) return new Refusal(`Invalid timestamp '${text}'.`);
  const timestamp = digits.padEnd(20, '0').replace(/^(....)(..)(..)(..)(..)(..)/, '$1-$2-$3 $4:$5:$6.');
  return refuseErrors(() => PyDateTime.parse(timestamp, '%Y-%m-%d %H:%M:%S.%f'));
}
