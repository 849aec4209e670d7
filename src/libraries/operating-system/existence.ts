import type { FileStatus, Host } from '../../engine/host';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { sleep, type Task } from '../../engine/task';
import { formatDuration } from '../../text/durations';
import { listItems } from '../../text/wording';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_DOC } from '../assertion-message';
import { fileLink } from '../file-link';
import { toSeconds } from '../seconds';
import { absolutePath, findMatches, isPattern, kindOf } from './locate';

interface Subject {
  /** What starts the names of its two keywords. */
  readonly prefix: string;
  readonly noun: string;
  readonly description: string;
  readonly kind?: FileStatus['kind'];
  readonly create: string;
}

const SUBJECTS: readonly Subject[] = [
  { prefix: '', noun: 'Path', description: 'a file or a directory', create: 'Create File' },
  { prefix: 'File ', noun: 'File', description: 'a file', kind: 'file', create: 'Create File' },
  {
    prefix: 'Directory ',
    noun: 'Directory',
    description: 'a directory',
    kind: 'directory',
    create: 'Create Directory',
  },
];

const CHECK_ARGUMENTS = ['path: str', 'msg: str | None = None'] as const;
const CHECK_DOC = `The path can be a pattern: see \`Patterns\`. ${OWN_MESSAGE_DOC}`;
const WAIT_ARGUMENTS = ['path: str', 'timeout: timedelta | None = 0:01:00'] as const;
const WAIT_DOC = 'It fails when ``timeout`` has passed. With ``None`` or a negative time it waits without a limit.';
const POLL_MILLISECONDS = 100;

export const existenceKeywords = [
  ...SUBJECTS.flatMap(({ prefix, noun, description, kind, create }) => [
    keyword({
      name: `${prefix}Should Exist`,
      args: CHECK_ARGUMENTS,
      doc: `Fails unless there is ${description} at the path.\n\n${CHECK_DOC}`,
      example: `${create}    report-1\n${prefix}Should Exist    report-*`,
      run({ path, msg }, context) {
        const target = absolutePath(context.host, path);
        if (matchesOfKind(context.host, target, kind).length === 0)
          throw new KeywordFailure(msg || `${noun} '${target}' does not exist.`);
        context.log(`${noun} '${fileLink(target)}' exists.`, 'HTML');
      },
    }),
    keyword({
      name: `${prefix}Should Not Exist`,
      args: CHECK_ARGUMENTS,
      doc: `Fails if there is ${description} at the path.\n\n${CHECK_DOC}`,
      example: `${prefix}Should Not Exist    crash-*`,
      run({ path, msg }, context) {
        const target = absolutePath(context.host, path);
        const matches = matchesOfKind(context.host, target, kind);
        if (matches.length > 0) {
          const problem = isPattern(target) ? `matches ${listItems(matches)}` : 'exists';
          throw new KeywordFailure(msg || `${noun} '${target}' ${problem}.`);
        }
        context.log(`${noun} '${fileLink(target)}' does not exist.`, 'HTML');
      },
    }),
  ]),
  keyword({
    name: 'Wait Until Created',
    args: WAIT_ARGUMENTS,
    doc: `Waits until there is a file or a directory at the path.\n\nOf a pattern, one match is enough. ${WAIT_DOC}`,
    example: 'Create File    download.zip\nWait Until Created    *.zip    timeout=10 s',
    run: ({ path, timeout }, context) => waitUntil('created', path, timeout, context),
  }),
  keyword({
    name: 'Wait Until Removed',
    args: WAIT_ARGUMENTS,
    doc: `Waits until there is nothing at the path.\n\nOf a pattern, every match must be gone. ${WAIT_DOC}`,
    example: 'Wait Until Removed    *.lock    timeout=10 s',
    run: ({ path, timeout }, context) => waitUntil('removed', path, timeout, context),
  }),
];

function matchesOfKind(host: Host, pattern: string, kind: Subject['kind']): string[] {
  return findMatches(host, pattern).filter((match) => !kind || kindOf(host, match) === kind);
}

function* waitUntil(change: 'created' | 'removed', path: string, timeout: Value, context: KeywordContext): Task<void> {
  const { host } = context;
  const target = absolutePath(host, path);
  const seconds = timeout === null ? -1 : toSeconds(timeout);
  const deadline = seconds < 0 ? Infinity : host.clock.now() + seconds * 1000;
  const exists = (): boolean => findMatches(host, target).length > 0;
  while (exists() !== (change === 'created')) {
    if (host.clock.now() > deadline)
      throw new KeywordFailure(`'${target}' was not ${change} in ${formatDuration(seconds)}.`);
    yield* sleep(POLL_MILLISECONDS);
  }
  context.log(`'${fileLink(target)}' was ${change}.`, 'HTML');
}
