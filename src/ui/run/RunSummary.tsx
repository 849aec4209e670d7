import type { ReactElement } from 'react';
import { countTests, summarize } from '../../results/statistics/totals';
import { isRpa } from '../../results/store/names';
import type { ResultStore } from '../../results/store/result-store';
import { useDebug } from '../debug/debug-store';
import { formatElapsed } from '../outputs/format';
import { type ShownResult, useShownResult } from '../outputs/shown-result';
import { usePythonLoading } from '../sandbox/python-loading';
import { type ShownStatus, StatusIcon } from '../widgets/StatusIcon';
import styles from './RunSummary.module.css';
import { type RunState, useRun } from './run-store';
import { useLooksRunning } from './use-looks-running';

interface Line {
  readonly status: ShownStatus;
  readonly words: string;
  readonly detail: string;
}

const PAUSED = { status: 'PAUSED', words: 'Paused' } as const;

/** How far the run has come, and then how it went. */
export function RunSummary(): ReactElement {
  const run = useRun();
  const looksRunning = useLooksRunning();
  const isPaused = useDebug((state) => state.isPaused);
  const { result, live } = useShownResult();
  const python = describePython(usePythonLoading(({ step }) => step));
  const line = looksRunning
    ? (python ?? { ...describeProgress(run, live ? result?.store : undefined), ...(isPaused && PAUSED) })
    : ((result && describeResult(result)) ?? python);
  return (
    <div className={styles.summary} role="status" aria-label="Summary" aria-busy={run.active !== undefined}>
      {line && (
        <>
          <StatusIcon status={line.status} size={15} />
          <span className={styles.text}>
            <span className={styles.words}>{line.words}</span>
            <span className={styles.detail}>{line.detail}</span>
          </span>
        </>
      )}
    </div>
  );
}

function describePython(step: string | undefined): Line | undefined {
  return step === undefined ? undefined : { status: 'RUNNING', words: 'Loading Python…', detail: step };
}

function describeProgress({ isStopping, loading }: RunState, store: ResultStore | undefined): Line {
  const words = isStopping ? 'Stopping…' : loading ? `Loading ${loading}…` : 'Running…';
  const root = store?.size ? store.node(0) : undefined;
  if (store === undefined || root?.type !== 'SUITE') return { status: 'RUNNING', words, detail: '' };
  const { passed, failed, skipped } = countTests(store);
  const done = `${passed + failed + skipped} of ${root.testCount ?? store.tests.length} done`;
  return { status: 'RUNNING', words, detail: failed > 0 ? `${done}, ${failed} failed` : done };
}

function describeResult({ store, fileName }: ShownResult): Line | undefined {
  const status = store.size > 0 ? store.status(0) : undefined;
  return (
    status && {
      status,
      words: summarize(countTests(store), isRpa(store)),
      detail: fileName ?? formatElapsed(store.elapsed(0)),
    }
  );
}
