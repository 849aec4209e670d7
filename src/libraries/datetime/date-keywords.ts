import { keyword } from '../../engine/keywords/declare';
import { fromWallTime } from '../../values/dates/calendar';
import { PyDateTime } from '../../values/dates/datetime';
import { currentInstant } from '../../values/dates/local-zone';
import { PyTimeDelta } from '../../values/dates/timedelta';
import { binary } from '../../values/operators';
import type { Value } from '../../values/value';
import { DATE_RESULT_ARGUMENTS, DATE_TYPES, readDate, writeDate } from './date-formats';
import { readTime, TIME_RESULT_ARGUMENTS, TIME_TYPES, writeTime } from './time-formats';

const DATE_OPTIONS = [...DATE_RESULT_ARGUMENTS, 'date_format: str | None = None'] as const;
const DATE_AND_TIME = [`date: ${DATE_TYPES}`, `time: ${TIME_TYPES}`, ...DATE_OPTIONS] as const;
const FORMATS_DOC =
  'See `Date formats` and `Time formats` for what can be given and returned, and `Milliseconds` for rounding.';

export const dateKeywords = [
  keyword({
    name: 'Get Current Date',
    args: ["time_zone: Literal['local', 'UTC'] = local", `increment: ${TIME_TYPES} = 0`, ...DATE_RESULT_ARGUMENTS],
    doc: `Returns the date and time of this moment, locally or in UTC.\n\n\`\`increment\`\` is a duration to add, and can be negative. ${FORMATS_DOC}`,
    example:
      '${today} =    Get Current Date\n${tomorrow} =    Get Current Date    increment=1 day\nShould Be True    $tomorrow > $today',
    run(args) {
      // The clock of `datetime.now()`, so that a suite can compare the two.
      const now = currentInstant();
      // An epoch is the same in every zone, and it is worked out from the local time.
      const inUtc = args.time_zone === 'UTC' && args.result_format.toLowerCase() !== 'epoch';
      const date = inUtc ? new PyDateTime(fromWallTime(now)) : PyDateTime.fromInstant(now);
      return writeDate(date.plus(microsecondsIn(args.increment)), args);
    },
  }),
  keyword({
    name: 'Convert Date',
    args: [`date: ${DATE_TYPES}`, ...DATE_OPTIONS],
    doc: 'Returns a date in another format, by default as a timestamp.\n\nSee `Date formats` for what can be given and returned, and `Milliseconds` for rounding.',
    example:
      '${date} =    Convert Date    2026-03-29    result_format=%d.%m.%Y\nShould Be Equal    ${date}    29.03.2026',
    run: (args) => writeDate(readDate(args.date, args.date_format), args),
  }),
  keyword({
    name: 'Add Time To Date',
    args: DATE_AND_TIME,
    doc: `Returns the date that is a duration after the given one.\n\n${FORMATS_DOC}`,
    example:
      '${due} =    Add Time To Date    2026-02-27 12:00    2 days\nShould Be Equal    ${due}    2026-03-01 12:00:00.000',
    run: (args) => writeDate(readDate(args.date, args.date_format).plus(microsecondsIn(args.time)), args),
  }),
  keyword({
    name: 'Subtract Time From Date',
    args: DATE_AND_TIME,
    doc: `Returns the date that is a duration before the given one.\n\n${FORMATS_DOC}`,
    example:
      '${start} =    Subtract Time From Date    2026-01-01    1 hour    exclude_millis=True\nShould Be Equal    ${start}    2025-12-31 23:00:00',
    run: (args) => writeDate(readDate(args.date, args.date_format).plus(-microsecondsIn(args.time)), args),
  }),
  keyword({
    name: 'Subtract Date From Date',
    args: [
      `date1: ${DATE_TYPES}`,
      `date2: ${DATE_TYPES}`,
      ...TIME_RESULT_ARGUMENTS,
      'date1_format: str | None = None',
      'date2_format: str | None = None',
    ],
    doc: `Returns the duration from \`\`date2\`\` to \`\`date1\`\`.\n\nIt is negative when \`\`date1\`\` is the earlier one. ${FORMATS_DOC}`,
    example:
      '${stay} =    Subtract Date From Date    2026-03-03    2026-02-28    verbose\nShould Be Equal    ${stay}    3 days',
    run(args) {
      const between = binary('-', readDate(args.date1, args.date1_format), readDate(args.date2, args.date2_format));
      return writeTime(readTime(between), args);
    },
  }),
];

function microsecondsIn(time: Value): bigint {
  return PyTimeDelta.fromSeconds(readTime(time)).microseconds;
}
