/**
 * Starting CPython takes seconds, and restoring a copy of its memory a fraction of one. So it is started once, with
 * our packages imported, and each run gets a new interpreter from that image: nothing can leak between runs.
 */
import type { loadPyodide, PyodideAPI } from 'pyodide';

/** Pyodide's `loadPyodide`, told by the host where its files are. */
export type LoadPyodide = (options: NonNullable<Parameters<typeof loadPyodide>[0]>) => Promise<PyodideAPI>;

/** Gives an interpreter that nothing has used. */
export type StartPython = () => Promise<PyodideAPI>;

export type Sources = Readonly<Record<string, string>>;

const SITE_PACKAGES = '/lib/python3.14/site-packages';

export async function makeImage(load: LoadPyodide, sources: Sources): Promise<Uint8Array> {
  const pyodide = await load({ _makeSnapshot: true });
  install(pyodide, sources);
  pyodide.runPython('import robopad.image; robopad.image.prepare(); del robopad');
  return pyodide.makeMemorySnapshot();
}

export async function startFromImage(load: LoadPyodide, sources: Sources, image: Uint8Array): Promise<PyodideAPI> {
  const pyodide = await load({ _loadSnapshot: image });
  install(pyodide, sources);
  return pyodide;
}

/** Files are not in an interpreter's memory, so the image does not have them. */
function install({ FS }: PyodideAPI, sources: Sources): void {
  for (const [name, source] of Object.entries(sources)) {
    const path = `${SITE_PACKAGES}/${name}`;
    FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
    FS.writeFile(path, source);
  }
}
