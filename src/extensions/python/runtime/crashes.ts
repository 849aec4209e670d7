/** WebAssembly cannot recover from a full stack or an exit, so the first is headed off, and a crash is explained. */
import type { PyodideAPI } from 'pyodide';
import { DataError } from '../../../engine/errors';

interface Internals {
  readonly _api: { fatal_error(error: unknown): void };
  readonly _module: {
    stackSave(): number;
    _PyThreadState_Get(): number;
    _PyUnstable_ThreadState_SetStackProtection(thread: number, start: number, size: number): number;
  };
}

/**
 * CPython raises `RecursionError` by the size of its stack in linear memory, but the JavaScript engine's own stack
 * fills long before that does. Recursion through C, as in `__getattr__`, fills V8's at about 100 kB.
 */
const USABLE_STACK = 72 * 1024;
/** What CPython keeps in reserve below that. */
const RESERVE = 16 * 1024;

export interface Crashes {
  /** Throws once Python has crashed. */
  check(): void;
  /** Takes what came out of Python in place of an answer, and gives the error to throw. */
  record(error: unknown): DataError;
}

export function guardAgainstCrashes(pyodide: PyodideAPI): Crashes {
  const { _api: api, _module: c } = pyodide as unknown as Internals;
  const size = USABLE_STACK + RESERVE;
  c._PyUnstable_ThreadState_SetStackProtection(c._PyThreadState_Get(), c.stackSave() - size, size);
  // Pyodide's own prints pages of frames, and asks the user to report them.
  api.fatal_error = (error) => {
    throw error;
  };

  let cause: string | undefined;
  return {
    check(): void {
      if (cause !== undefined) throw new DataError(`Python cannot be used in this run any more, because ${cause}.`);
    },
    record(error): DataError {
      cause ??= describeCrash(error);
      return new DataError(`Python has crashed, because ${cause}.`);
    },
  };
}

function describeCrash(error: unknown): string {
  const text =
    typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
  if (/call stack|recursion|stack overflow/i.test(text)) return 'calls or data were nested too deeply';
  return `it ended with '${text.trim().split('\n').at(-1)}'`;
}
