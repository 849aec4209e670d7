import { compareText } from '../../text/normalize';
import { listItems, plural } from '../../text/wording';
import type { Layout } from './layout';

/**
 * What is wrong with a call, worded to follow `Keyword 'Name'`. The first `embedded` positional values came from the
 * keyword's name, and messages do not count them.
 */
export function findCallProblem(
  layout: Layout,
  positionalCount: number,
  givenNames: readonly string[],
  embedded: number,
): string | undefined {
  const { positional, namedOnly, minimum, maximum } = layout;
  if (givenNames.length === 0 && namedOnly.length === 0 && positionalCount >= minimum && positionalCount <= maximum) {
    return undefined;
  }
  const names = new Set(givenNames);
  const givenByName = positional.filter(({ name, kind }) => kind === 'POSITIONAL_OR_NAMED' && names.has(name));
  const repeated = givenByName.find((parameter) => positional.indexOf(parameter) < positionalCount - embedded);
  if (repeated) return `got multiple values for argument '${repeated.name}'`;

  const count = positionalCount + givenByName.length;
  if (count < minimum || count > maximum)
    return `expected ${describeLimits(layout, embedded)}, got ${count - embedded}`;

  const isMissing = ({ name, default: fallback }: Layout['positional'][number]): boolean =>
    fallback === undefined && !names.has(name);
  const missing = positional.slice(positionalCount).find(isMissing);
  if (missing) return `missing value for argument '${missing.name}'`;

  const missingNamed = namedOnly.filter(isMissing).map(({ name }) => name);
  if (missingNamed.length > 0) return `missing named-only ${listArguments(missingNamed)}`;

  const extra = layout.varNamed ? [] : [...names].filter((name) => !layout.byName.has(name));
  return extra.length > 0 ? `got unexpected named ${listArguments(extra)}` : undefined;
}

function describeLimits(layout: Layout, embedded: number): string {
  const minimum = layout.minimum - embedded;
  const maximum = layout.maximum - embedded;
  const noun = layout.varNamed || layout.namedOnly.length > 0 ? 'non-named argument' : 'argument';
  if (minimum === maximum) return `${minimum} ${noun}${plural(minimum)}`;
  return layout.varPositional ? `at least ${minimum} ${noun}${plural(minimum)}` : `${minimum} to ${maximum} ${noun}s`;
}

function listArguments(names: readonly string[]): string {
  return `argument${plural(names.length)} ${listItems(names.toSorted(compareText))}`;
}
