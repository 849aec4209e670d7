/** Pyodide and our Python code, for a worker that can fetch nothing. */
import { loadPyodide } from 'pyodide';
import createPyodideModule from 'pyodide/pyodide.asm.mjs';
import { info } from 'pyodide/pyodide-lock.json';
import {
  type LoadPyodide,
  makeImage,
  type StartPython,
  startFromImage,
} from '../../src/extensions/python/runtime/image';
import { SOURCES } from '../../src/extensions/python/runtime/sources';
import type { PythonFiles } from '../../src/project/running/protocol';

/** Nothing is there: `serving` answers for it. */
const INDEX = 'https://python.invalid/';

export async function preparePython({ wasm, standardLibrary }: PythonFiles): Promise<StartPython> {
  const responses = new Map([
    [`${INDEX}pyodide.asm.wasm`, () => new Response(wasm, { headers: { 'Content-Type': 'application/wasm' } })],
    [`${INDEX}python_stdlib.zip`, () => new Response(standardLibrary)],
  ]);
  const lockFileContents = JSON.stringify({ info, packages: {} });
  const load: LoadPyodide = (options) =>
    serving(responses, () =>
      loadPyodide({ ...options, indexURL: INDEX, lockFileContents, createPyodideModule: createCollectable }),
    );
  const image = await makeImage(load, SOURCES);
  return () => startFromImage(load, SOURCES, image);
}

/**
 * Pyodide's scheduler, which our event loop replaces, listens for messages from the moment that it is created. Those
 * listeners would keep every run's interpreter in memory.
 */
const createCollectable: typeof createPyodideModule = (settings) => {
  const { addEventListener, MessageChannel } = globalThis;
  Object.assign(globalThis, { addEventListener: () => undefined, MessageChannel: undefined });
  try {
    return createPyodideModule(settings);
  } finally {
    Object.assign(globalThis, { addEventListener, MessageChannel });
  }
};

/** Pyodide can only fetch its files, so `fetch` is replaced while it starts. */
async function serving<Result>(responses: Map<string, () => Response>, work: () => Promise<Result>): Promise<Result> {
  const original = globalThis.fetch;
  globalThis.fetch = async (address, options) => responses.get(String(address))?.() ?? original(address, options);
  try {
    return await work();
  } finally {
    globalThis.fetch = original;
  }
}
