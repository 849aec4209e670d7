import { baseName, splitExtension } from '../../text/paths';
import type { Suite } from '../model';

/** `01__some_tests.robot` gives `Some Tests`. A directory keeps what looks like an extension. */
export function suiteNameFromPath(path: string, kind: 'file' | 'directory', extension = extensionOf(path)): string {
  const whole = baseName(path);
  const stem = kind === 'file' ? whole.slice(0, whole.length - extension.length) : whole;
  const prefixEnd = stem.indexOf('__');
  const name = ((prefixEnd >= 0 && stem.slice(prefixEnd + 2)) || stem).replaceAll('_', ' ').trim();
  if (name !== name.toLowerCase()) return name;
  return name.replace(/(?<!\p{Cased})\p{Cased}/gu, (letter) => letter.toUpperCase());
}

function extensionOf(path: string): string {
  return /\.robot\.(rst|md)$/i.exec(path)?.[0] ?? splitExtension(path)[1];
}

/** The name of a suite that has none of its own, as when several paths are run together. */
export function combinedName(suites: readonly Suite[]): string {
  return suites.map(({ name }) => name).join(' & ');
}
