/** What the options do to a suite's tests, before a run or after it: they select them and change their tags. */
import { matchesGlob } from '../text/glob';
import { normalizeName } from '../text/normalize';
import { changeTags, formatTagPattern, matchesAnyTagPattern } from '../text/tags';
import { listAlternatives, plural } from '../text/wording';

interface SelectableTest {
  readonly name: string;
  readonly tags: readonly string[];
}

/** A suite that is about to run, or one that has. */
interface Selectable<Suite> {
  readonly name: string;
  readonly tests: readonly SelectableTest[];
  readonly suites: readonly Suite[];
}

/** Name patterns that are `undefined` select everything, and an empty list of them selects nothing. */
export interface Selection {
  readonly suites: readonly string[] | undefined;
  readonly tests: readonly string[] | undefined;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

export function hasTests<Suite extends Selectable<Suite>>(suite: Suite): boolean {
  return suite.tests.length > 0 || suite.suites.some(hasTests);
}

export function withoutEmptySuites<Suite extends Selectable<Suite>>(suite: Suite): Suite {
  return { ...suite, suites: suite.suites.map(withoutEmptySuites).filter(hasTests) };
}

/** Applies the values of `--settag`. */
export function withChangedTags<Suite extends Selectable<Suite>>(suite: Suite, changes: readonly string[]): Suite {
  if (changes.length === 0) return suite;
  return {
    ...suite,
    tests: suite.tests.map((test) => ({ ...test, tags: changeTags(test.tags, changes) })),
    suites: suite.suites.map((child) => withChangedTags(child, changes)),
  };
}

/** Plain names go in a set, because a rerun can have as many of them as there are tests. */
function nameMatcher(patterns: readonly string[] | undefined): (name: string, fullName: string) => boolean {
  if (!patterns) return () => true;
  const normalized = patterns.map(normalizeName);
  const plain = new Set(normalized.flatMap((pattern) => literalOf(pattern) ?? []));
  const globs = normalized.filter((pattern) => literalOf(pattern) === undefined);
  const matches = (name: string): boolean => plain.has(name) || globs.some((glob) => matchesGlob(name, glob));
  return (name, fullName) => matches(normalizeName(name)) || matches(normalizeName(fullName));
}

/** The only text that a pattern matches, when all its wildcards are escaped as in `[*]`. */
function literalOf(pattern: string): string | undefined {
  const escaped = /\[([*?[])\]/g;
  return /[*?[]/.test(pattern.replace(escaped, '')) ? undefined : pattern.replace(escaped, '$1');
}

export function selectTests<Suite extends Selectable<Suite>>(
  root: Suite,
  { suites, tests, include, exclude }: Selection,
): Suite {
  if (!suites && !tests && include.length === 0 && exclude.length === 0) return root;
  const matchesTest = nameMatcher(tests);
  const matchesSuite = nameMatcher(suites);

  const isSelected = (test: SelectableTest, suiteName: string): boolean =>
    matchesTest(test.name, `${suiteName}.${test.name}`) &&
    (include.length === 0 || matchesAnyTagPattern(test.tags, include)) &&
    !matchesAnyTagPattern(test.tags, exclude);

  function select(suite: Suite, fullName: string, parentSelected: boolean): Suite {
    const selected = parentSelected || matchesSuite(suite.name, fullName);
    return {
      ...suite,
      tests: selected ? suite.tests.filter((test) => isSelected(test, fullName)) : [],
      suites: suite.suites.map((child) => select(child, `${fullName}.${child.name}`, selected)).filter(hasTests),
    };
  }

  return select(root, root.name, false);
}

/** What follows "contains no tests", with a leading space: ` matching tag 'a' in suite 'b'`. */
export function describeSelection({ suites = [], tests = [], include, exclude }: Selection): string {
  const phrase = (lead: string, patterns: readonly string[]): string =>
    patterns.length === 0 ? '' : ` ${lead} ${listAlternatives(patterns)}`;
  const tagPhrase = (lead: string, patterns: readonly string[]): string =>
    phrase(
      `${lead} tag${plural(patterns.length)}`,
      patterns.map((pattern) => formatTagPattern(pattern.replaceAll('_', ' ')).replace(/ +/g, ' ')),
    );
  const criteria = [phrase('matching name', tests), tagPhrase('matching', include), tagPhrase('not matching', exclude)];
  return criteria.filter(Boolean).join(' and') + phrase(`in suite${plural(suites.length)}`, suites);
}
