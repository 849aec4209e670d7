import { readFileSync } from 'node:fs';
import type { PyodideAPI } from 'pyodide';
import { startFromImage } from '../extensions/python/runtime/image';

/** A new interpreter from the image that the command uses too. */
export async function startPython(): Promise<PyodideAPI> {
  const [{ loadPyodide }, tools] = await Promise.all([import('pyodide'), import('../../tools/python-image')]);
  return startFromImage(loadPyodide, tools.readPythonSources(), readFileSync(await tools.buildPythonImage()));
}
