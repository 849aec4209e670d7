import { standardLibrary } from '../../engine/keywords/declare';
import { dateKeywords } from './date-keywords';
import { timeKeywords } from './time-keywords';

const INTRODUCTION = `Keywords for converting and calculating with dates and times.

A _date_ is a point on the calendar with a time of day. A _time_ is a duration. Each can be given in any of its
formats, and \`\`result_format\`\` chooses the one that comes back.

= Date formats =

| =Format= | =Example= | =Notes= |
| \`\`timestamp\`\` | \`\`2026-03-29 14:05:30.250\`\` | When read, only the digits count, and the time of day can be left out. |
| custom | \`\`%d.%m.%Y\`\` | Python's \`\`strftime\`\` codes. To read such a date, give \`\`date_format\`\`. |
| \`\`datetime\`\` | \`\`\${date.year}\`\` | A Python object. A plain \`\`date\`\` is read as its midnight. |
| \`\`epoch\`\` | \`\`\${1774793130}\`\` | Seconds since 1970. It must be given as a number, not as a string. |

Calculations follow the wall clock, so a day is always 24 hours, also when summer time begins or ends.

= Time formats =

| =Format= | =Example= | =Notes= |
| \`\`number\`\` | \`\`90.5\`\` | Seconds. |
| \`\`verbose\`\` | \`\`1 minute 30 seconds\`\` | Units from weeks to nanoseconds can be read. |
| \`\`compact\`\` | \`\`1min 30s\`\` | The same with short units. |
| \`\`timer\`\` | \`\`00:01:30.500\`\` | When read, hours and the fraction are optional. |
| \`\`timedelta\`\` | \`\`\${time.days}\`\` | A Python object. |

= Milliseconds =

Timestamps and the written time formats are rounded to milliseconds; numbers and Python objects keep their precision.
\`\`exclude_millis=True\`\` rounds any result to whole seconds.`;

export const dateTime = standardLibrary({
  name: 'DateTime',
  args: [],
  doc: INTRODUCTION,
  keywords: () => [...dateKeywords, ...timeKeywords],
});
