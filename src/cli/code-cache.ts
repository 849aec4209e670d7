/**
 * Loads the bundle's chunks with the bytecode that the build saved beside them, because compiling takes longer than
 * a small run does. V8 ignores a cache from another version of itself and compiles as usual.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Script } from 'node:vm';

export const WRITE_CACHES_VARIABLE = 'ROBOPAD_WRITE_CODE_CACHES';

/** `import()` does not work in cached code, so the build replaces it with a call to this. */
export const IMPORT_FUNCTION = '__importModule';

export interface Loader {
  /** The exports of the CommonJS chunk at an absolute path. */
  load(path: string): unknown;
  /** Saves every loaded chunk's bytecode, with the functions that have run so far. */
  writeCaches(): void;
}

export function createLoader(): Loader {
  const loaded = new Map<string, { script: Script; chunk: { exports: unknown } }>();

  function load(path: string): unknown {
    const known = loaded.get(path);
    if (known) return known.chunk.exports;
    const parameters = `exports, module, require, __filename, __dirname, ${IMPORT_FUNCTION}`;
    const script = new Script(`(function (${parameters}) {${readFileSync(path, 'utf8')}\n})`, {
      filename: path,
      cachedData: existsSync(`${path}.cache`) ? readFileSync(`${path}.cache`) : undefined,
    });
    const chunk = { exports: {} };
    loaded.set(path, { script, chunk });
    const directory = dirname(path);
    const requireHere = (name: string): unknown =>
      name.startsWith('.') ? load(resolve(directory, name)) : require(name);
    const importModule = (name: string): Promise<unknown> => import(name);
    script.runInThisContext()(chunk.exports, chunk, requireHere, path, directory, importModule);
    return chunk.exports;
  }

  function writeCaches(): void {
    for (const [path, { script }] of loaded) writeFileSync(`${path}.cache`, script.createCachedData());
  }

  return { load, writeCaches };
}
