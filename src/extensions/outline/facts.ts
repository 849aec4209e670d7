/** The rules for keywords that hold in every language. */
import { type Embedded, parseEmbedded } from '../../engine/arguments/embedded';
import type { ArgumentSpec, TypeInfo } from '../../engine/arguments/spec';
import { DataError } from '../../engine/errors';
import { splitTagsFromDoc } from '../../engine/keywords/documentation';
import type { LibraryScope } from '../../engine/keywords/library-scope';
import { normalizeName } from '../../text/normalize';
import { normalizeTags } from '../../text/tags';
import { PyObject } from '../../values/value';
import type { OutlinedKeyword } from './outline';

export const NO_ARGUMENTS: ArgumentSpec = { parameters: [] };

export const ANY_ARGUMENTS: ArgumentSpec = {
  parameters: [
    { name: 'args', kind: 'VAR_POSITIONAL' },
    { name: 'kwargs', kind: 'VAR_NAMED' },
  ],
};

/** A default value that only running can tell. It shows as it is written. */
export class Unevaluated extends PyObject {
  readonly typeName = 'expression';

  constructor(readonly text: string) {
    super();
  }

  override repr(): string {
    return this.text;
  }
}

/** Reads the arguments embedded in the name, and the tags that end the documentation. */
export function completeKeyword(written: Omit<OutlinedKeyword, 'embedded'>): OutlinedKeyword {
  const { doc, tags } = splitTagsFromDoc(written.doc);
  return { ...written, doc, tags: normalizeTags([...written.tags, ...tags]), embedded: embeddedIn(written.name) };
}

export function embeddedIn(name: string): Embedded | undefined {
  return unlessInvalid(() => parseEmbedded(name));
}

/** An outline passes over what is invalid: a run reports it. */
export function unlessInvalid<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

export function scopeNamed(name: unknown): LibraryScope {
  const normalized = typeof name === 'string' ? normalizeName(name) : '';
  if (normalized === 'global') return 'GLOBAL';
  return normalized === 'suite' || normalized === 'testsuite' ? 'SUITE' : 'TEST';
}

export function unionOf(types: readonly TypeInfo[]): TypeInfo | undefined {
  const members = types.flatMap((type) => (type.name === 'Union' ? (type.nested ?? []) : [type]));
  return members.length > 1 ? { name: 'Union', nested: members } : members[0];
}

/** Parses a file again only when its text has changed. */
export function cachedByFile<Parsed>(
  parse: (path: string, text: string) => Parsed,
): (path: string, text: string) => Parsed {
  const known = new Map<string, { text: string; parsed: Parsed }>();
  return (path, text) => {
    let entry = known.get(path);
    if (entry?.text !== text) {
      entry = { text, parsed: parse(path, text) };
      known.set(path, entry);
    }
    return entry.parsed;
  };
}
