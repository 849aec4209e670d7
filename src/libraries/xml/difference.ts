import { sorted } from '../../values/compare';
import { repr, str } from '../../values/repr';
import { checkEqual, normalizeWhitespace, type TextCheck } from './text-checks';
import type { XmlElement } from './tree/element';
import { attributesOf } from './tree/node';

export interface Comparison {
  readonly exclude_children: boolean;
  readonly normalize_whitespace: boolean;
  readonly sort_children: boolean;
}

interface Pair {
  readonly actual: XmlElement;
  readonly expected: XmlElement;
  readonly path: string;
  /** Absent for the roots. Sorting moves elements but leaves the texts between them in place. */
  readonly tails?: readonly [actual: string | null, expected: string | null];
}

/** Describes the first difference in document order. `check` judges texts and the values of attributes. */
export function findDifference(
  actual: XmlElement,
  expected: XmlElement,
  check: TextCheck,
  comparison: Comparison,
): string | undefined {
  const pending: Pair[] = [{ actual, expected, path: actual.tag }];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    for (const [subject, problem] of aspects(pair, check, comparison))
      if (problem) return `Different ${subject}${pair.tails ? ` at '${pair.path}'` : ''}: ${problem}`;
    if (!comparison.exclude_children)
      for (const child of childPairs(pair, comparison.sort_children).reverse()) pending.push(child);
  }
  return undefined;
}

function* aspects(
  { actual, expected, tails }: Pair,
  check: TextCheck,
  { exclude_children, normalize_whitespace }: Comparison,
): Generator<[subject: string, problem: string | undefined]> {
  const clean = (text: string | null): string =>
    normalize_whitespace ? normalizeWhitespace(text ?? '') : (text ?? '');
  const names = ({ attrib }: XmlElement): string => repr(sorted(attrib.keys()));
  yield ['tag name', checkEqual(actual.tag, expected.tag)];
  yield ['attribute names', checkEqual(names(actual), names(expected))];
  for (const [name, value] of attributesOf(actual))
    yield [`value for attribute '${name}'`, check(value, str(expected.attrib.get(name) ?? null))];
  yield ['text', check(clean(actual.text), clean(expected.text))];
  if (tails) yield ['tail text', check(clean(tails[0]), clean(tails[1]))];
  if (!exclude_children) yield ['number of child elements', checkEqual(`${actual.length()}`, `${expected.length()}`)];
}

function childPairs({ actual, expected, path }: Pair, sort: boolean): Pair[] {
  const arrange = ({ children }: XmlElement): XmlElement[] => (sort ? sorted(children, ({ tag }) => tag) : children);
  const counterparts = arrange(expected);
  const counts = new Map<string, number>();
  return arrange(actual).map((child, index) => {
    const count = (counts.get(child.tag) ?? 0) + 1;
    counts.set(child.tag, count);
    return {
      actual: child,
      expected: counterparts[index] ?? child,
      path: `${path}/${child.tag}${count > 1 ? `[${count}]` : ''}`,
      tails: [actual.children[index]?.tail ?? null, expected.children[index]?.tail ?? null],
    };
  });
}
