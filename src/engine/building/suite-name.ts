import { baseName, splitExtension } from '../../text/paths';
import type { Suite } from '../model';

/** `01__some_tests.robot` gives `Some Tests`. A directory keeps what looks like an extension. */
export function suiteNameFromPath(path: string, kind: 'file' | 'directory'): string {
  const stem =
    kind === 'file' ? splitExtension(baseName(path).replace(/\.robot(\.rst|\.md)$/i, '$1'))[0] : baseName(path);
  const prefixEnd = stem.indexOf('__');
  const name = ((prefixEnd >= 0 && stem.slice(prefixEnd + 2)) || stem).replaceAll('_', ' ').trim();
  if (name !== name.toLowerCase()) return name;
  return name.replace(/(?<!\p{Cased})\p{Cased}/gu, (letter) => letter.toUpperCase());
}

/** The name of a suite that has none of its own, as when several paths are run together. */
export function combinedName(suites: readonly Suite[]): string {
  return suites.map(({ name }) => name).join(' & ');
}
