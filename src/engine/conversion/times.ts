import { parseDuration } from '../../text/durations';
import { sinceMidnight } from '../../values/dates/calendar';
import { PyDate } from '../../values/dates/date';
import { PyDateTime } from '../../values/dates/datetime';
import { currentInstant } from '../../values/dates/local-zone';
import { PyTimeDelta } from '../../values/dates/timedelta';
import { readTimestamp } from '../../values/dates/timestamp';
import { type Converter, Refusal, refuseErrors, WRONG_TYPE } from './converter';

const NOW = /^(?:now|today)$/i;

export const DATETIME: Converter = {
  name: 'datetime',
  fits: (value) => value instanceof PyDateTime,
  convert(value) {
    if (typeof value === 'string') return readMoment(value);
    return typeof value === 'object' ? WRONG_TYPE : refuseErrors(() => PyDateTime.fromTimestamp(value));
  },
};

export const DATE: Converter = {
  name: 'date',
  fits: (value) => value instanceof PyDate || value instanceof PyDateTime,
  convert(value) {
    if (typeof value !== 'string') return WRONG_TYPE;
    const moment = readMoment(value);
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

function readMoment(text: string): PyDateTime | Refusal {
  return NOW.test(text) ? PyDateTime.fromInstant(currentInstant()) : refuseErrors(() => readTimestamp(text));
}
