/**
 * Loads the bundle's chunks with the bytecode that is saved beside them, because compiling takes longer than a small
 * run does. V8 refuses a cache from another version of itself, and compiles as usual.
 */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Script } from 'node:vm';

/** `import()` does not work in cached code, so the build replaces it with a call to this. */
export const IMPORT_FUNCTION = '__importModule';

export interface CompiledChunk {
  readonly path: string;
  readonly script: Script;
}

export interface Loader {
  /** The exports of the CommonJS chunk at an absolute path. */
  load(path: string): unknown;
  /** Those loaded so far that had to be compiled, and whose caches this user may write. */
  renewable(): CompiledChunk[];
}

export function createLoader(): Loader {
  const loaded = new Map<string, CompiledChunk & { readonly module: { exports: unknown } }>();

  function load(path: string): unknown {
    const known = loaded.get(path);
    if (known) return known.module.exports;
    const script = new Script(readAsFunction(path), {
      filename: path,
      cachedData: existsSync(`${path}.cache`) ? readFileSync(`${path}.cache`) : undefined,
    });
    const module = { exports: {} };
    loaded.set(path, { path, script, module });
    const directory = dirname(path);
    const requireHere = (name: string): unknown =>
      name.startsWith('.') ? load(resolve(directory, name)) : require(name);
    const importModule = (name: string): Promise<unknown> => import(name);
    script.runInThisContext()(module.exports, module, requireHere, path, directory, importModule);
    return module.exports;
  }

  return {
    load,
    renewable: () =>
      [...loaded.values()].filter(
        ({ path, script }) => script.cachedDataRejected !== false && isWritable(dirname(path)),
      ),
  };
}

/** The chunk is read straight between the two ends: each further copy of a megabyte would take milliseconds. */
function readAsFunction(path: string): string {
  const start = `(function (exports, module, require, __filename, __dirname, ${IMPORT_FUNCTION}) {`;
  const end = '\n})';
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const bytes = Buffer.allocUnsafe(start.length + size + end.length);
    bytes.write(start);
    for (let done = 0; done < size; ) done += readSync(file, bytes, start.length + done, size - done, done) || size;
    bytes.write(end, start.length + size);
    return bytes.toString();
  } finally {
    closeSync(file);
  }
}

/** Saves the bytecode of the functions that have run so far. Where that fails, the next start is only slower. */
export function saveCache({ path, script }: CompiledChunk): void {
  // Another run may be starting, and must not see half a file.
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, `${path}.cache`);
  } catch {
    rmSync(temporary, { force: true });
  }
}

function isWritable(directory: string): boolean {
  try {
    accessSync(directory, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
