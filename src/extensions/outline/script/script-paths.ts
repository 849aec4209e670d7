import { directoryName, isAbsolute, resolvePath } from '../../../text/paths';

export function isScriptPath(path: string): boolean {
  return /\.[jt]s$/i.test(path);
}

export function isTypeScriptPath(path: string): boolean {
  return /\.m?ts$/i.test(path);
}

/** The files that an import may mean, the likeliest first. A package's name means none. */
export function candidatePaths(specifier: string, importer: string): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier) && !isAbsolute(specifier)) return [];
  const path = resolvePath(directoryName(importer), specifier);
  // TypeScript lets `./cart.js` stand for `cart.ts`.
  return [path, path.replace(/\.js$/, '.ts'), `${path}.ts`, `${path}.js`, `${path}/index.ts`, `${path}/index.js`];
}
