/** Skipping by tags, before a test runs or after it has failed. */
import { normalizeName } from '../../text/normalize';
import { formatTagPattern, hasTag, matchesAnyTagPattern, normalizeTags } from '../../text/tags';
import { listItems, plural, testOrTask } from '../../text/wording';
import type { Suite } from '../model';
import type { Run } from './run';
import type { Verdict } from './verdict';

export function skipVerdict({ options, rpa }: Run, tags: readonly string[]): Verdict | undefined {
  const reason = reasonFor(tags, 'robot:skip', options.skip);
  return reason === undefined
    ? undefined
    : { status: 'SKIP', message: `${testOrTask('{Test}', rpa)} skipped using ${reason}.` };
}

export function skipOnFailure({ options, rpa }: Run, tags: readonly string[], verdict: Verdict): Verdict {
  const reason =
    verdict.status === 'FAIL' ? reasonFor(tags, 'robot:skip-on-failure', options.skipOnFailure) : undefined;
  if (reason === undefined) return verdict;
  const message = `Failed ${testOrTask('{test}', rpa)} skipped using ${reason}.\n\nOriginal failure:\n${verdict.message}`;
  return { status: 'SKIP', message };
}

/** A suite whose tests are all skipped anyway does not run its setup and teardown. */
export function hasTestToRun(run: Run, { tests, suites }: Suite): boolean {
  return (
    tests.some(({ tags }) => !skipVerdict(run, tags) && !hasTag(tags, 'robot:exclude')) ||
    suites.some((suite) => hasTestToRun(run, suite))
  );
}

function formatNormalized(pattern: string): string {
  const parts = pattern.split(/(AND|OR|NOT)/).map((part, index) => (index % 2 === 0 ? normalizeName(part) : part));
  return formatTagPattern(parts.join(''));
}

function reasonFor(tags: readonly string[], reservedTag: string, patterns: readonly string[]): string | undefined {
  if (hasTag(tags, reservedTag)) return `'${reservedTag}' tag`;
  if (!matchesAnyTagPattern(tags, patterns)) return undefined;
  const kind = patterns.some((pattern) => /[*?[&]|AND|OR|NOT/.test(pattern)) ? 'tag pattern' : 'tag';
  const shown = normalizeTags(patterns.map(formatNormalized));
  return `${listItems(shown)} ${kind}${plural(shown.length)}`;
}
