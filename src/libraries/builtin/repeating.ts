import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { attemptKeyword } from '../../engine/running/calls/context';
import { Sequence } from '../../engine/running/continuation';
import { KeywordFailure } from '../../engine/running/failure';
import { failIfStopped } from '../../engine/running/rows';
import { sleep } from '../../engine/task';
import { formatDuration, parseDuration } from '../../text/durations';
import { normalizeText } from '../../text/normalize';
import { plural } from '../../text/wording';
import { PyError } from '../../values/errors';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { toSeconds } from '../seconds';
import { catching, NESTED_CALL, passOn, runsKeywordAt } from './nested-calls';
import { toInteger } from './numbers';

const COUNT_SUFFIX = /(times|x)$/;

export const repeatingKeywords = [
  keyword({
    name: 'Repeat Keyword',
    args: ['repeat: int | str | timedelta', ...NESTED_CALL],
    doc: `Runs a keyword again and again, a number of times or for a length of time.

\`\`repeat\`\` is a count such as \`\`3\`\`, \`\`3 times\`\` or \`\`3x\`\`, or a time with its unit such as \`\`2 seconds\`\`. The first failure ends the repeating.`,
    example: 'Repeat Keyword    3 times    Log    Knock',
    ...runsKeywordAt(1),
    *run({ repeat, name, args }, context) {
      const sequence = new Sequence(context.run);
      let rounds = 0;
      for (const announcement of announceRounds(repeat, context)) {
        rounds++;
        context.log(`Repeating keyword, ${announcement}.`);
        if (!sequence.add((yield* attemptKeyword(context.run, name, args)).outcome)) break;
      }
      if (rounds === 0) context.log(`Keyword '${str(name)}' repeated zero times.`);
      passOn(sequence.outcome);
    },
  }),
  keyword({
    name: 'Wait Until Keyword Succeeds',
    args: ['retry: int | str | timedelta', 'retry_interval: str | timedelta', ...NESTED_CALL],
    doc: `Runs a keyword until it passes, and returns what it then returns.

\`\`retry\`\` is how long to keep trying, such as \`\`1 min\`\`, or how often, such as \`\`5 times\`\` or \`\`5x\`\`. \`\`retry_interval\`\` is the pause after a failed try. With the prefix \`\`strict:\`\` it is instead the time from the start of one try to the start of the next.

Syntax errors, timeouts, fatal errors and skips are not retried.`,
    example: 'Wait Until Keyword Succeeds    3x    10ms    Should Be True    1 < 2',
    ...runsKeywordAt(2),
    *run({ retry, retry_interval: written, name, args }, context) {
      const { clock } = context.host;
      const { tries, deadline, extent } = readRetry(retry, clock.now());
      const strict = typeof written === 'string' && normalizeText(written).startsWith('strict:');
      const interval = toSeconds(strict ? written.slice(written.indexOf(':') + 1).trim() : written);
      for (let tried = 1; ; tried++) {
        const start = clock.now();
        const { value, failure } = yield* catching(context, name, args);
        const spent = strict ? (clock.now() - start) / 1000 : 0;
        if (spent > interval && strict) {
          const comparison = `${formatDuration(spent)} is longer than retry interval ${formatDuration(interval)}`;
          context.log(`Keyword execution time ${comparison}.`, 'WARN');
        }
        if (!failure) return value;
        if (tried >= tries || clock.now() > deadline) {
          const shown = str(context.variables.replaceScalar(name));
          throw new KeywordFailure(
            `Keyword '${shown}' failed after retrying ${extent}. The last error was: ${failure.message}`,
          );
        }
        failIfStopped(context.run);
        yield* sleep((interval - spent) * 1000);
      }
    },
  }),
];

function* announceRounds(repeat: Value, { host: { clock } }: KeywordContext): Iterable<string> {
  const text = normalizeText(str(repeat));
  const isTime =
    Number.isNaN(Number(text)) &&
    !COUNT_SUFFIX.test(text) &&
    (typeof repeat !== 'string' || parseDuration(repeat) !== undefined);
  if (!isTime) {
    const count = toInteger(text.replace(COUNT_SUFFIX, ''));
    for (let round = 1; round <= count; round++) yield `round ${round}/${count}`;
    return;
  }
  const end = clock.now() + toSeconds(repeat) * 1000;
  for (let round = 1; clock.now() < end; round++) {
    yield `round ${round}, ${formatDuration((end - clock.now()) / 1000, { compact: true })} remaining`;
  }
}

function readRetry(retry: Value, now: number): { tries: number; deadline: number; extent: string } {
  const count = /^([+-]?\d+)(?:times|x)$/.exec(normalizeText(str(retry)))?.[1];
  if (count === undefined) {
    if (typeof retry === 'string' && parseDuration(retry) === undefined) {
      throw new PyError('ValueError', `Invalid retry value '${retry}'.`);
    }
    const seconds = toSeconds(retry);
    return {
      tries: Number.POSITIVE_INFINITY,
      deadline: now + seconds * 1000,
      extent: `for ${formatDuration(seconds)}`,
    };
  }
  const tries = Number(count);
  if (tries <= 0) throw new PyError('ValueError', `Retry count ${tries} is not positive.`);
  return { tries, deadline: Number.POSITIVE_INFINITY, extent: `${tries} time${plural(tries)}` };
}
