/** The sandboxed worker. It is built as one self-contained module, which src/ui/sandbox starts. */
import { expose } from 'comlink';
import { createRunner } from '../src/project/running/runner';

export function start(port: MessagePort, importSource: (source: string) => Promise<unknown>): void {
  // The page is not told when a worker closes itself, and would wait for it for ever.
  globalThis.close = (): never => {
    throw new Error('A library cannot close the worker that runs it.');
  };
  expose(createRunner(importSource), port);
}
