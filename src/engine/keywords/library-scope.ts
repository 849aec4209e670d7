import type { Run } from '../running/run';

export type LibraryScope = 'GLOBAL' | 'SUITE' | 'TEST';

/**
 * Gives the instance that belongs to the running test, suite or run, and creates it on first use. Outside tests, a
 * library of test scope has one instance for the suite's setup and teardown.
 */
export function scopedInstance<Instance>(scope: LibraryScope, run: Run, create: () => Instance): () => Instance {
  const instances = new WeakMap<object, Instance>();
  return () => {
    const owner = scope === 'GLOBAL' ? run : (scope === 'TEST' && run.test) || run.suite;
    const instance = instances.get(owner) ?? create();
    instances.set(owner, instance);
    return instance;
  };
}
