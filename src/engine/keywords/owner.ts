import { cachedByIdentity } from '../../text/cache';
import { normalizeName } from '../../text/normalize';
import { baseName, splitExtension } from '../../text/paths';
import { hasTag } from '../../text/tags';
import { parseEmbedded } from '../arguments/embedded';
import type { Resource, UserKeyword } from '../model';
import { splitTagsFromDoc } from './documentation';
import type { Keyword, WrittenKeyword } from './keyword';

/** A suite file, a resource file or an imported library, as a place where keywords are looked up. */
export interface KeywordOwner {
  /** The prefix of full keyword names. A suite file has none. */
  readonly name: string | undefined;
  readonly source?: string;
  /** For a standard library its real name, whichever alias it has. */
  readonly standardName?: string;
  readonly keywords: readonly Keyword[];
}

export function suiteFileOwner({ source, keywords }: Resource): KeywordOwner {
  return { name: undefined, source, keywords: keywords.map(writtenKeyword) };
}

export function resourceOwner(resource: Resource): KeywordOwner {
  return { ...suiteFileOwner(resource), name: splitExtension(baseName(resource.source ?? ''))[0] };
}

function writtenKeyword(definition: UserKeyword): WrittenKeyword {
  const { name, args, doc, tags, source, line, error } = definition;
  return { kind: 'user', definition, name, args, doc, tags, source, line, error, embedded: embeddedIn(definition) };
}

function embeddedIn({ name, error }: UserKeyword): WrittenKeyword['embedded'] {
  try {
    return parseEmbedded(name);
  } catch (cause) {
    // An invalid name was reported when the keyword was built. It stays callable as written, to fail with that error.
    if (error === undefined) throw cause;
    return undefined;
  }
}

export const isPrivate: (keyword: Keyword) => boolean = cachedByIdentity(
  ({ doc, tags }) => hasTag(tags, 'robot:private') || hasTag(splitTagsFromDoc(doc).tags, 'robot:private'),
);

/** The keyword with exactly this name, or else all whose embedded arguments match it. */
export function keywordsMatching(owner: KeywordOwner, name: string): Keyword[] {
  const { byName, withEmbedded } = indexOf(owner.keywords);
  const exact = byName.get(normalizeName(name));
  return exact ? [exact] : withEmbedded.filter((keyword) => keyword.embedded?.matches(name));
}

const indexOf = cachedByIdentity((keywords: readonly Keyword[]) => ({
  byName: new Map(
    keywords.filter(({ embedded }) => !embedded).map((keyword) => [normalizeName(keyword.name), keyword]),
  ),
  withEmbedded: keywords.filter(({ embedded }) => embedded),
}));
