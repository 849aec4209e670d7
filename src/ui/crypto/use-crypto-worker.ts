import { moduleAddresses } from 'virtual:sandbox-modules';
import { type ProxyMarked, type Remote, wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { CryptoJobs } from '../../libraries/crypto/jobs';

export type Outcome<Value> =
  { readonly value: Value; readonly problem?: never } | { readonly value?: never; readonly problem: string };

/** Never settles once the component is gone, so closing a dialog cancels its work. */
export type RunJob = <Value>(work: (jobs: Remote<CryptoJobs>) => Promise<Value>) => Promise<Outcome<Value>>;

type LoadJobs = (sodiumAddress: string) => Promise<CryptoJobs & ProxyMarked>;

const NOT_LOADED = 'The encryption code could not be loaded. Check your connection, and open this dialog again.';

/** A worker with libsodium, for as long as the component is mounted. */
export function useCryptoWorker(): RunJob | undefined {
  const [connection, setConnection] = useState<{ readonly runJob: RunJob }>();
  useEffect(() => {
    const worker = new Worker(new URL('../../../workers/crypto.ts', import.meta.url), { type: 'module' });
    const loading = wrap<LoadJobs>(worker)(new URL(moduleAddresses.get('sodium') ?? '', location.href).href);
    const broken = new Promise<{ problem: string }>((resolve) => {
      const fail = (): void => resolve({ problem: NOT_LOADED });
      worker.onerror = fail;
      loading.catch(fail);
    });
    const runJob: RunJob = (work) => Promise.race([broken, loading.then(work).then((value) => ({ value }), toProblem)]);
    setConnection({ runJob });
    return () => worker.terminate();
  }, []);
  return connection?.runJob;
}

function toProblem(error: unknown): { problem: string } {
  return { problem: error instanceof Error ? error.message : String(error) };
}
