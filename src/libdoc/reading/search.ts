import { cachedByIdentity } from '../../text/cache';
import { hasTag } from '../../text/tags';
import type { KeywordDoc } from '../model';
import { signatureText } from '../signatures';

const fullTextOf = cachedByIdentity((keyword: KeywordDoc) =>
  [keyword.name, ...keyword.tags, signatureText(keyword), keyword.doc.replace(/<\/?[a-z][^<>]*>/g, '')]
    .join('\n')
    .toLowerCase(),
);

/** How well keywords fit a query: lower is better, and `undefined` is not at all. */
export function rankerFor(query: string): (keyword: KeywordDoc, libraryName: string) => number | undefined {
  const wanted = query.trim().toLowerCase();
  if (wanted.startsWith('tag:')) return ({ tags }) => (hasTag(tags, wanted.slice('tag:'.length)) ? 0 : undefined);
  const words = wanted.split(/\s+/);
  const compact = (text: string): string => text.toLowerCase().replace(/[\s_]+/g, '');
  const joined = compact(wanted);
  return (keyword, libraryName) => {
    const name = compact(keyword.name);
    const fullName = `${compact(libraryName)}.${name}`;
    const tests = [
      () => name === joined,
      () => name.startsWith(joined),
      () => words.every((word) => name.includes(compact(word))),
      () => words.every((word) => fullName.includes(compact(word))),
      () => words.every((word) => fullName.includes(word) || fullTextOf(keyword).includes(word)),
    ];
    const rank = tests.findIndex((test) => test());
    return rank < 0 ? undefined : rank;
  };
}
