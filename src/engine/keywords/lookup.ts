/** Which keyword a name means. It is pure, so the editor and a run get the same answer. */
import type { Language } from '../../syntax/languages';
import { cachedByIdentity } from '../../text/cache';
import { escapeForRegExp } from '../../text/glob';
import { compareText, normalizeText } from '../../text/normalize';
import type { Keyword } from './keyword';
import { isPrivate, type KeywordOwner, keywordsMatching } from './owner';

/** All that one suite can see. */
export interface KeywordScope {
  readonly suiteFile: KeywordOwner;
  readonly resources: readonly KeywordOwner[];
  readonly libraries: readonly KeywordOwner[];
  readonly searchOrder: readonly string[];
  readonly languages: readonly Language[];
}

/** The user keyword or test that makes the call. */
export interface Caller {
  readonly source: string | undefined;
  readonly fullName: string;
}

export interface Candidate {
  readonly keyword: Keyword;
  readonly owner: KeywordOwner;
  /** The part of the call that names the keyword: without a BDD prefix or the owner's name. */
  readonly matchedName: string;
}

export interface Found extends Candidate {
  readonly kind: 'found';
  /** As the log shows it. */
  readonly name: string;
  readonly warning?: string;
}

export type Lookup =
  | Found
  | { readonly kind: 'ambiguous'; readonly message: string; readonly candidates: readonly Candidate[] }
  | { readonly kind: 'missing' };

export function findKeyword(scope: KeywordScope, name: string, caller?: Caller): Lookup {
  for (const pattern of bddPrefixPatterns(scope.languages)) {
    const prefix = pattern.exec(name)?.[0];
    const unprefixed = prefix === undefined ? undefined : findExactly(scope, name.slice(prefix.length), caller);
    if (unprefixed) return unprefixed.kind === 'found' ? { ...unprefixed, name } : unprefixed;
  }
  return findExactly(scope, name, caller) ?? { kind: 'missing' };
}

export function fullNameOf({ owner, keyword }: Pick<Candidate, 'owner' | 'keyword'>): string {
  return owner.name === undefined ? keyword.name : `${owner.name}.${keyword.name}`;
}

/** The longest first, as one prefix may begin another. */
const bddPrefixPatterns = cachedByIdentity((languages: readonly Language[]): RegExp[] =>
  languages
    .flatMap(({ bddPrefixes }) => Object.values(bddPrefixes).flat())
    .sort((first, second) => second.length - first.length)
    .map((prefix) => new RegExp(`^${escapeForRegExp(prefix).replaceAll(' ', '\\s')}\\s`, 'iu')),
);

function findExactly(scope: KeywordScope, name: string, caller: Caller | undefined): Lookup | undefined {
  return (
    findInSuiteFile(scope, name, caller) ??
    findByFullName(scope, name) ??
    findInResources(scope, name, caller) ??
    findInLibraries(scope, name)
  );
}

function findInSuiteFile(scope: KeywordScope, name: string, caller: Caller | undefined): Lookup | undefined {
  const lookup = conclude(bestMatches(candidatesIn([scope.suiteFile], name)), name);
  if (lookup?.kind !== 'found' || !caller || caller.source === lookup.keyword.source) return lookup;
  const callersFile = scope.resources.filter(({ source }) => source === caller.source);
  if (candidatesIn(callersFile, name).length === 0) return lookup;
  const warning =
    `Keyword '${caller.fullName}' called keyword '${name}' that exists both in the same resource file as the caller ` +
    'and in the suite file using that resource. The keyword in the suite file is used now, but this will change in ' +
    'Robot Framework 8.0.';
  return { ...lookup, warning };
}

function findByFullName({ libraries, resources }: KeywordScope, name: string): Lookup | undefined {
  if (!name.includes('.')) return undefined;
  const imported = [...libraries, ...resources];
  const mostParts = Math.max(0, ...imported.map((owner) => (owner.name ?? '').split('.').length));
  const candidates = [...name.matchAll(/\./g)].slice(0, mostParts).flatMap(({ index }) => {
    const owners = imported.filter((owner) => isNamed(owner, name.slice(0, index)));
    return candidatesIn(owners, name.slice(index + 1));
  });
  const best = bestMatches(candidates);
  return conclude(best.length > 1 ? candidates : best, name, { byFullName: true });
}

function findInResources(scope: KeywordScope, name: string, caller: Caller | undefined): Lookup | undefined {
  const candidates = inSearchOrder(candidatesIn(scope.resources, name), scope.searchOrder);
  if (candidates.length < 2) return conclude(candidates, name);
  const nearby = candidates.filter(({ keyword }) => keyword.source === caller?.source);
  const preferred = nearby.length > 0 ? nearby : prefer(candidates, ({ keyword }) => !isPrivate(keyword));
  return conclude(bestMatches(preferred), name);
}

function findInLibraries(scope: KeywordScope, name: string): Lookup | undefined {
  const candidates = bestMatches(inSearchOrder(candidatesIn(scope.libraries, name), scope.searchOrder));
  const standard = candidates.find(({ owner }) => owner.standardName !== undefined);
  if (candidates.length !== 2 || !standard) return conclude(candidates, name);
  const custom = candidates.find(({ owner }) => owner.standardName === undefined);
  return custom ? { ...found(custom), warning: shadowingWarning(custom, standard) } : conclude(candidates, name);
}

function shadowingWarning(custom: Candidate, standard: Candidate): string {
  const { name, standardName } = standard.owner;
  const alias = name === standardName ? '' : ` imported as '${name}'`;
  return (
    `Keyword '${standard.keyword.name}' found both from a custom library '${custom.owner.name}' and a standard ` +
    `library '${standardName}'${alias}. The custom keyword is used. To select explicitly, and to get rid of this ` +
    `warning, use either '${fullNameOf(custom)}' or '${fullNameOf(standard)}'.`
  );
}

function candidatesIn(owners: readonly KeywordOwner[], matchedName: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const owner of owners) {
    for (const keyword of keywordsMatching(owner, matchedName)) candidates.push({ keyword, owner, matchedName });
  }
  return candidates;
}

function isNamed(owner: KeywordOwner, name: string): boolean {
  return normalizeText(owner.name ?? '') === normalizeText(name);
}

function inSearchOrder(candidates: Candidate[], searchOrder: readonly string[]): Candidate[] {
  const first = searchOrder.find((name) => candidates.some(({ owner }) => isNamed(owner, name)));
  return first === undefined ? candidates : candidates.filter(({ owner }) => isNamed(owner, first));
}

/** Those that pass the test, or all when none does. */
function prefer(candidates: Candidate[], test: (candidate: Candidate) => boolean): Candidate[] {
  const passing = candidates.filter(test);
  return passing.length > 0 ? passing : candidates;
}

/** An exact name beats embedded arguments, and a narrower pattern beats one that covers it. */
function bestMatches(candidates: Candidate[]): Candidate[] {
  if (candidates.length < 2) return candidates;
  const covers = (first: Keyword, second: Keyword): boolean => first.embedded?.matches(second.name) ?? false;
  return prefer(
    prefer(candidates, ({ keyword }) => !keyword.embedded),
    ({ keyword }) => !candidates.some((other) => covers(keyword, other.keyword) && !covers(other.keyword, keyword)),
  );
}

function conclude(candidates: Candidate[], name: string, { byFullName = false } = {}): Lookup | undefined {
  if (candidates.length < 2) return candidates[0] && found(candidates[0]);
  const advice = byFullName ? '' : '. Give the full name of the keyword you want to use';
  const heading = candidates.some(({ keyword }) => keyword.embedded)
    ? `Multiple keywords matching name '${name}' found:`
    : `Multiple keywords with name '${name}' found${advice}:`;
  const message = [heading, ...candidates.map(fullNameOf).sort(compareText)].join('\n    ');
  return { kind: 'ambiguous', message, candidates };
}

function found({ keyword, owner, matchedName }: Candidate): Found {
  return { kind: 'found', keyword, owner, matchedName, name: keyword.embedded ? matchedName : keyword.name };
}
