import type { Files } from './course';

/** The texts that `import.meta.glob` found, by their paths from its `base`. */
export function bundledFiles(texts: Readonly<Record<string, string>>): Files {
  return new Map(Object.entries(texts).map(([path, text]) => [path.replace(/^\.\//, ''), text]));
}
