import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { PyodideAPI } from 'pyodide';
import { startFromImage } from '../../extensions/python/runtime/image';
import { SOURCES } from '../../extensions/python/runtime/sources';

/** The build leaves the image beside this chunk. */
export async function startPython(): Promise<PyodideAPI> {
  const [{ loadPyodide }, image] = await Promise.all([import('pyodide'), readFile(join(__dirname, 'python.image'))]);
  return startFromImage(loadPyodide, SOURCES, image);
}
