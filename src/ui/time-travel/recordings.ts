import type { RecordingBatch } from '../../engine/debugging/recording/format';
import type { ResultStore } from '../../results/store/result-store';

const recordings = new WeakMap<ResultStore, RecordingBatch[]>();

/** Gives the function that takes the run's batches. They are kept unread, for as long as its result is. */
export function beginRecording(store: ResultStore): (batch: RecordingBatch) => void {
  const batches: RecordingBatch[] = [];
  recordings.set(store, batches);
  return (batch) => batches.push(batch);
}

/** `undefined` for a result that was not run in this page. */
export function recordingOf(store: ResultStore): readonly RecordingBatch[] | undefined {
  return recordings.get(store);
}
