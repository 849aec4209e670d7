import { type Remote, wrap } from 'comlink';
import type { OutputJobs } from '../../../results/jobs/output-jobs';
import { useOutputJob } from './job-store';

type Work<Result> = (jobs: Remote<OutputJobs>, setProgress: (fraction: number) => void) => Promise<Result>;

/** Each draw takes the processor from the job. */
const PROGRESS_PAUSE_MILLISECONDS = 250;

/**
 * Does `work` in a worker of its own, in place of any job under way, while the page shows its progress. Gives
 * `undefined` when it was cancelled or failed; the page shows why.
 */
export async function runJob<Result>(title: string, work: Work<Result>): Promise<Result | undefined> {
  useOutputJob.getState().job?.controller.abort();
  const controller = new AbortController();
  const { signal } = controller;
  const isCurrent = (): boolean => useOutputJob.getState().job?.controller === controller;
  useOutputJob.setState({ job: { title, controller }, problem: undefined });
  const worker = new Worker(new URL('../../../../workers/outputs.ts', import.meta.url), { type: 'module' });
  // A call to a worker that is gone never settles by itself.
  const gone = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new Error(`${title} failed, as its worker stopped. Reload the page and try again.`));
  });
  let nextDraw = 0;
  const setProgress = (progress: number): void => {
    if (!isCurrent() || performance.now() < nextDraw) return;
    nextDraw = performance.now() + PROGRESS_PAUSE_MILLISECONDS;
    useOutputJob.setState({ job: { title, controller, progress } });
  };
  try {
    return await Promise.race([work(wrap<OutputJobs>(worker), setProgress), gone]);
  } catch (error) {
    if (!signal.aborted) useOutputJob.setState({ problem: error instanceof Error ? error.message : String(error) });
    return undefined;
  } finally {
    worker.terminate();
    if (isCurrent()) useOutputJob.setState({ job: undefined });
  }
}
