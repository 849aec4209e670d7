import { transfer } from 'comlink';
import wasmAddress from 'pyodide/pyodide.asm.wasm?url';
import libraryAddress from 'pyodide/python_stdlib.zip?url';
import { create } from 'zustand';
import type { Project } from '../../project/project';
import { download, fetchModuleSource } from './module-sources';
import type { Sandbox } from './sandbox';

/** Of Pyodide's two files together. A server that compresses them does not tell their real size. */
const BYTES = 12_150_000;

/** What is being done to get Python ready, in words. */
export const usePythonLoading = create<{ readonly step: string | undefined }>(() => ({ step: undefined }));

const prepared = new WeakMap<Sandbox, Promise<void>>();

export function hasPythonFiles({ files }: Project): boolean {
  return [...files.keys()].some((path) => /\.(py|whl)$/i.test(path));
}

/** Downloads Python and starts it in the sandbox, once. After a failure, the next call tries again. */
export function loadPython(sandbox: Sandbox): Promise<void> {
  const loading = prepared.get(sandbox) ?? load(sandbox);
  prepared.set(sandbox, loading);
  loading.catch(() => prepared.delete(sandbox));
  return loading;
}

async function load({ runner, destroyed }: Sandbox): Promise<void> {
  const show = (step: string | undefined): void => {
    if (!destroyed.aborted) usePythonLoading.setState({ step });
  };
  destroyed.addEventListener('abort', () => usePythonLoading.setState({ step: undefined }));
  let received = 0;
  const count = (bytes: number): void => {
    received += bytes;
    show(`Downloading ${Math.min(Math.floor((received / BYTES) * 100), 100)}%`);
  };
  count(0);
  const downloads = [fetchModuleSource('python'), bytesOf(wasmAddress, count), bytesOf(libraryAddress, count)] as const;
  try {
    const [source, wasm, standardLibrary] = await Promise.all(downloads);
    show('Starting');
    await runner.preparePython(transfer({ source, wasm, standardLibrary }, [wasm, standardLibrary]));
  } finally {
    await Promise.allSettled(downloads);
    show(undefined);
  }
}

function bytesOf(address: string, count: (bytes: number) => void): Promise<ArrayBuffer> {
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream): void {
      count(chunk.length);
      stream.enqueue(chunk);
    },
  });
  return download(address, ({ body }) => new Response(body?.pipeThrough(counter)).arrayBuffer());
}
