import { create } from 'zustand';

export interface Job {
  /** Such as "Opening output.xml". */
  readonly title: string;
  /** From 0 to 1; absent when it cannot be told. */
  readonly progress?: number;
  readonly controller: AbortController;
}

interface JobState {
  readonly job: Job | undefined;
  /** Why the last job failed. */
  readonly problem: string | undefined;
  /** Outputs that wait for the user to say how to join them. */
  readonly filesToJoin: readonly File[] | undefined;
}

export const useOutputJob = create<JobState>(() => ({ job: undefined, problem: undefined, filesToJoin: undefined }));
