import { escapeForRegExp } from '../../text/glob';
import { compareText, normalizeName } from '../../text/normalize';
import { formatTagPattern, matchesAnyTagPattern, matchesTagPattern } from '../../text/tags';
import type { ResultStore, Row } from '../store/result-store';
import { isSettled } from '../suite-teardown';
import { countTests, type Totals } from './totals';

/** Each value is written as on the command line. */
export interface TagStatisticsOptions {
  readonly tagStatInclude?: readonly string[];
  readonly tagStatExclude?: readonly string[];
  /** `pattern` or `pattern:name`. */
  readonly tagStatCombine?: readonly string[];
  /** `pattern:documentation`. */
  readonly tagDoc?: readonly string[];
  /** `pattern:url:title`. */
  readonly tagStatLink?: readonly string[];
}

export interface TagLink {
  readonly url: string;
  readonly title: string;
}

export interface TagStatistic extends Totals {
  readonly label: string;
  /** The pattern, if this row combines tags. */
  readonly combined?: string;
  readonly doc: string;
  readonly links: readonly TagLink[];
  readonly tests: readonly Row[];
}

interface TagGroup {
  readonly label: string;
  readonly combined?: string;
  readonly tests: Row[];
}

/** Combined tags first, then the others, each in order of name. */
export function tagStatistics(store: ResultStore, options: TagStatisticsOptions): TagStatistic[] {
  const groups = [...sortByLabel(combinedGroups(store, options)), ...sortByLabel(plainGroups(store, options))];
  return groups.map((group) => ({
    ...group,
    ...countTests(store, group.tests),
    doc: documentationOf(group.label, options.tagDoc ?? []),
    links: (options.tagStatLink ?? []).flatMap((link) => linkOf(group.label, link) ?? []),
  }));
}

function tagsOf(store: ResultStore, test: Row): readonly string[] {
  const node = store.node(test);
  return node?.type === 'TEST' ? node.tags : [];
}

function plainGroups(store: ResultStore, options: TagStatisticsOptions): TagGroup[] {
  const { tagStatInclude: included = [], tagStatExclude: excluded = [] } = options;
  const groups = new Map<string, TagGroup>();
  for (const test of store.tests) {
    for (const tag of tagsOf(store, test)) {
      const key = normalizeName(tag);
      const group = groups.get(key);
      if (group) group.tests.push(test);
      else groups.set(key, { label: tag, tests: [test] });
    }
  }
  return [...groups.values()].filter(({ label }) => {
    // Reserved tags show only when they are asked for.
    const wanted =
      included.length > 0 ? matchesAnyTagPattern([label], included) : !matchesTagPattern([label], 'robot:*');
    return wanted && !matchesAnyTagPattern([label], excluded);
  });
}

function combinedGroups(store: ResultStore, { tagStatCombine = [] }: TagStatisticsOptions): TagGroup[] {
  return [...tagStatCombine, ...(wasStoppedEarly(store) ? ['NOT robot:exit:'] : [])].map((option) => {
    const colon = option.lastIndexOf(':');
    const pattern = colon < 0 ? option : option.slice(0, colon);
    const combined = formatTagPattern(pattern);
    const tests = store.tests.filter((test) => matchesTagPattern(tagsOf(store, test), pattern));
    return { label: (colon < 0 ? '' : option.slice(colon + 1)) || combined, combined, tests };
  });
}

/** A run that stops early tags the tests that it leaves, and counts the others on a row of their own. */
function wasStoppedEarly(store: ResultStore): boolean {
  const root = store.node(0);
  return (
    root !== undefined && !isSettled(root) && store.tests.some((test) => tagsOf(store, test).includes('robot:exit'))
  );
}

function sortByLabel(groups: TagGroup[]): TagGroup[] {
  return groups
    .map((group) => ({ group, key: normalizeName(group.label) }))
    .sort((first, second) => compareText(first.key, second.key))
    .map(({ group }) => group);
}

function documentationOf(tag: string, options: readonly string[]): string {
  return options
    .map((option) => option.split(':'))
    .filter(([pattern = '']) => matchesTagPattern([tag], pattern))
    .map(([, ...text]) => text.join(':'))
    .join(' & ');
}

/** `%1`, `%2` and so on in the address and title stand for what the pattern's wildcards matched. */
function linkOf(tag: string, option: string): TagLink | undefined {
  const [pattern = '', ...rest] = option.split(':');
  const title = rest.pop();
  if (title === undefined || rest.length === 0) return undefined;
  const source = pattern.replace(/\*|\?+|[^*?]+/g, (part) => {
    if (part === '*') return '(.*)';
    return part.startsWith('?') ? `(.{${part.length}})` : escapeForRegExp(part);
  });
  const match = new RegExp(`^${source}$`, 'iu').exec(tag);
  if (!match) return undefined;
  const fill = (text: string): string =>
    text.replace(/%([1-9])/g, (written, group: string) => match[Number(group)] ?? written);
  return { url: fill(rest.join(':')), title: fill(title.replaceAll('_', ' ')) };
}
