/** The texts that `import.meta.glob` found, by their paths from its `base`. */
export function bundledFiles(texts: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(texts).map(([path, text]) => [path.replace(/^\.\//, ''), text]));
}
