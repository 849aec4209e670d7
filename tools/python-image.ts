import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { loadPyodide, version } from 'pyodide';
import { makeImage, type Sources } from '../src/extensions/python/runtime/image.ts';

const PACKAGES = 'src/extensions/python/packages';
const CACHE = 'node_modules/.cache/python-image';

export function readPythonSources(): Sources {
  const names = readdirSync(PACKAGES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.py'));
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(sep, '/'), readFileSync(join(PACKAGES, name), 'utf8')]),
  );
}

/** The path of the interpreter's image. It is made again only when our Python code or Pyodide has changed. */
export async function buildPythonImage(): Promise<string> {
  const sources = readPythonSources();
  const path = join(
    CACHE,
    createHash('sha256')
      .update(JSON.stringify([version, sources]))
      .digest('hex'),
  );
  if (existsSync(path)) return path;
  const image = await makeImage(loadPyodide, sources);
  mkdirSync(CACHE, { recursive: true });
  for (const name of readdirSync(CACHE)) {
    if (!join(CACHE, name).startsWith(path)) rmSync(join(CACHE, name), { force: true });
  }
  // Test workers may build it at the same time, and none must see half a file.
  writeFileSync(`${path}.${process.pid}`, image);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}
