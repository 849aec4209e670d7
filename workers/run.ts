/** The sandboxed worker. It is built as one self-contained module, which src/ui/sandbox starts. */
import { expose } from 'comlink';
import { createRunner } from '../src/project/running/runner';

export function start(port: MessagePort, importSource: (source: string) => Promise<unknown>): void {
  expose(createRunner(importSource), port);
}
