import { DATE_TYPE } from '../../values/dates/date';
import { DATETIME_TYPE } from '../../values/dates/datetime';
import { TIME_TYPE } from '../../values/dates/time';
import { TIMEDELTA_TYPE } from '../../values/dates/timedelta';
import { TIMEZONE_TYPE, TZINFO_TYPE, UTC } from '../../values/dates/timezone';
import { PyModule } from '../module';

export function createDatetime(): PyModule {
  return new PyModule('datetime', {
    inC: {
      MINYEAR: 1n,
      MAXYEAR: 9999n,
      UTC,
      date: DATE_TYPE,
      datetime: DATETIME_TYPE,
      time: TIME_TYPE,
      timedelta: TIMEDELTA_TYPE,
      timezone: TIMEZONE_TYPE,
      tzinfo: TZINFO_TYPE,
    },
  });
}
