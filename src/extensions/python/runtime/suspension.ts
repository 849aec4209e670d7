/**
 * Suspending Python while the engine waits, with JavaScript Promise Integration. Pyodide's own `run_sync` gives each
 * call a thread state of its own, and so would lose context variables and the event loop between keywords. Our calls
 * always nest, so they can share one state and one stack.
 */
import type { PyodideAPI } from 'pyodide';

/** The parts of CPython's C API that this needs. Objects are addresses. */
interface Exports {
  readonly HEAPU32: Uint32Array;
  addFunction(wasmFunction: unknown): number;
  stringToNewUTF8(text: string): number;
  _malloc(bytes: number): number;
  _PyCFunction_NewEx(definition: number, self: number, module: number): number;
  _PyList_Append(list: number, item: number): number;
  _PyObject_CallNoArgs(callable: number): number;
}

interface PromiseIntegration {
  readonly Suspending: new (wait: (self: number, argument: number) => Promise<number>) => WebAssembly.ImportValue;
  promising(call: (callable: number) => number): (callable: number) => Promise<number>;
}

export interface Suspension {
  /** Calls the Python function at an address, which may be suspended on the way. It must return `None`. */
  call(callable: number): Promise<void>;
}

/** `(module (import "e" "f" (func $f (param i32 i32) (result i32))) (func (export "f") ... call $f))` */
const FORWARDER = 'AGFzbQEAAAABBwFgAn9/AX8CBwEBZQFmAAADAgEABwUBAWYAAQoKAQgAIAAgARAACw==';
const METH_O = 8;

/**
 * Appends a function to the Python list at `list`. Called with `None`, it suspends Python until `pending()` settles.
 * Gives `undefined` where the platform cannot do that.
 */
export function createSuspension(
  pyodide: PyodideAPI,
  list: number,
  pending: () => Promise<unknown>,
): Suspension | undefined {
  if (!('Suspending' in WebAssembly)) return undefined;
  const { Suspending, promising } = WebAssembly as unknown as PromiseIntegration;
  const c = (pyodide as unknown as { _module: Exports })._module;
  const forwarder = new WebAssembly.Module(Uint8Array.from(atob(FORWARDER), (character) => character.charCodeAt(0)));
  const wait = new Suspending((_self, none) => pending().then(() => none));
  const { exports } = new WebAssembly.Instance(forwarder, { e: { f: wait } });
  const fields = [c.stringToNewUTF8('suspend'), c.addFunction(exports.f), METH_O, 0];
  const definition = c._malloc(fields.length * Uint32Array.BYTES_PER_ELEMENT);
  c.HEAPU32.set(fields, definition / Uint32Array.BYTES_PER_ELEMENT);
  c._PyList_Append(list, c._PyCFunction_NewEx(definition, 0, 0));
  const call = promising(c._PyObject_CallNoArgs);
  return {
    async call(callable): Promise<void> {
      if ((await call(callable)) === 0) throw new Error('Python could not answer the engine.');
    },
  };
}
