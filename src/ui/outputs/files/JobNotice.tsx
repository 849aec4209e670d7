import type { ReactElement } from 'react';
import { Button } from '../../widgets/Button';
import { Notice } from '../../widgets/Notice';
import { useOutputJob } from './job-store';
import styles from './OutputArea.module.css';

/** The progress of the job under way, or why the last one failed. */
export function JobNotice(): ReactElement | undefined {
  const { job, problem } = useOutputJob();
  if (problem !== undefined) {
    return (
      <div className={styles.card}>
        <Notice tone="error" onDismiss={() => useOutputJob.setState({ problem: undefined })}>
          {problem}
        </Notice>
      </div>
    );
  }
  if (!job) return undefined;
  return (
    <div className={`${styles.card} ${styles.job}`}>
      <label>
        <span>{job.title}…</span>
        <progress value={job.progress} />
      </label>
      <Button onPress={() => job.controller.abort()}>Cancel</Button>
    </div>
  );
}
