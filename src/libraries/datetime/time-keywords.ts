import { keyword } from '../../engine/keywords/declare';
import { readTime, TIME_RESULT_ARGUMENTS, TIME_TYPES, writeTime } from './time-formats';

const TWO_TIMES = [`time1: ${TIME_TYPES}`, `time2: ${TIME_TYPES}`, ...TIME_RESULT_ARGUMENTS] as const;
const FORMATS_DOC = 'See `Time formats` for what can be given and returned, and `Milliseconds` for rounding.';

export const timeKeywords = [
  keyword({
    name: 'Convert Time',
    args: [`time: ${TIME_TYPES}`, ...TIME_RESULT_ARGUMENTS],
    doc: `Returns a duration in another format, by default as seconds.\n\n${FORMATS_DOC}`,
    example: '${time} =    Convert Time    90    verbose\nShould Be Equal    ${time}    1 minute 30 seconds',
    run: (args) => writeTime(readTime(args.time), args),
  }),
  keyword({
    name: 'Add Time To Time',
    args: TWO_TIMES,
    doc: `Returns the sum of two durations.\n\n${FORMATS_DOC}`,
    example: '${total} =    Add Time To Time    1 hour    02:30    timer\nShould Be Equal    ${total}    01:02:30.000',
    run: (args) => writeTime(readTime(args.time1) + readTime(args.time2), args),
  }),
  keyword({
    name: 'Subtract Time From Time',
    args: TWO_TIMES,
    doc: `Returns \`\`time1\`\` minus \`\`time2\`\`, which can be negative.\n\n${FORMATS_DOC}`,
    example: '${left} =    Subtract Time From Time    5 min    90 s    compact\nShould Be Equal    ${left}    3min 30s',
    run: (args) => writeTime(readTime(args.time1) - readTime(args.time2), args),
  }),
];
