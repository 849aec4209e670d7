import { keyword } from '../../engine/keywords/declare';
import { sleep } from '../../engine/task';
import { formatDuration } from '../../text/durations';
import { join } from '../../values/strings/search';
import { formatMoment, readMoment } from '../clock-time';
import { toSeconds } from '../seconds';

const SEPARATOR = 'SEPARATOR=';

export const basicKeywords = [
  keyword({
    name: 'No Operation',
    args: [],
    doc: 'Does nothing.\n\nIt fills a place where a keyword is required.',
    example: 'No Operation',
    run: () => null,
  }),
  keyword({
    name: 'Catenate',
    args: ['*items: str'],
    doc: 'Returns the items joined into one string, with spaces between them.\n\nFor another separator, give ``SEPARATOR=`` with it as the first item.',
    example: '${name} =    Catenate    SEPARATOR=-    green    tea\nShould Be Equal    ${name}    green-tea',
    run: ({ items }) =>
      items[0]?.startsWith(SEPARATOR) ? join(items[0].slice(SEPARATOR.length), items.slice(1)) : join(' ', items),
  }),
  keyword({
    name: 'Sleep',
    args: ['time_: timedelta', 'reason: str | None = None'],
    doc: 'Waits for a time, such as ``1.5``, ``200ms`` or ``1 min 30 s``.\n\n``reason`` is logged afterwards.',
    example: 'Sleep    10ms    Let it steep.',
    *run({ time_: time, reason }, context) {
      const seconds = Math.max(toSeconds(time), 0);
      yield* sleep(seconds * 1000);
      context.log(`Slept ${formatDuration(seconds)}.`);
      if (reason) context.log(reason);
    },
  }),
  keyword({
    name: 'Get Time',
    args: ['format: str = timestamp', 'time_: int | float | str | datetime = NOW'],
    doc: `Returns a moment, by default the present one, in local time.

If \`\`format\`\` has the word \`\`epoch\`\`, the result is seconds since 1970. If it has any of \`\`year\`\`, \`\`month\`\`, \`\`day\`\`, \`\`hour\`\`, \`\`min\`\` and \`\`sec\`\`, the result is those parts, always in that order. Otherwise it is a timestamp like \`\`2026-01-15 09:30:00\`\`.

\`\`time_\`\` may be seconds since 1970, a timestamp, or \`\`NOW\`\` or \`\`UTC\`\` with an offset such as \`\`NOW - 1 day\`\`.`,
    example:
      '${year}    ${month} =    Get Time    year month    2026-01-15 09:30:00\nShould Be Equal    ${year}-${month}    2026-01',
    run: ({ format, time_: time }, { host }) => formatMoment(readMoment(time, host.clock.now()), format),
  }),
];
