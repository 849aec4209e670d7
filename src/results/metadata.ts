import { compareText, normalizeName } from '../text/normalize';
import type { SuiteNode } from './events';

type Metadata = SuiteNode['metadata'];

/** Sorted by name. A name that is already there keeps its spelling and takes the new value. */
export function withMetadata(existing: Metadata, added: Metadata): Metadata {
  const byKey = new Map<string, Metadata[number]>();
  for (const [name, value] of [...existing, ...added]) {
    const key = normalizeName(name);
    byKey.set(key, [byKey.get(key)?.[0] ?? name, value]);
  }
  return [...byKey].sort(([first], [second]) => compareText(first, second)).map(([, entry]) => entry);
}
