const FILES = import.meta.glob<string>('../packages/**/*.py', { query: '?raw', import: 'default', eager: true });

/** Our own Python packages, by path under `site-packages`. */
export const SOURCES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(FILES).map(([path, source]) => [path.slice('../packages/'.length), source]),
);
