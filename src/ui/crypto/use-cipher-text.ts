import { useEffect, useState } from 'react';
import { currentProject } from '../files/project-store';
import { publicKeyIn } from './project-keys';
import type { Outcome, RunJob } from './use-crypto-worker';

/** Encrypts as the user types. Until the answer for this very text and key has come, there is none. */
export function useCipherText(runJob: RunJob | undefined, text: string, folder: string): Outcome<string> | undefined {
  const [latest, setLatest] = useState<{ text: string; folder: string; outcome: Outcome<string> }>();
  useEffect(() => {
    if (text === '') return;
    const publicKey = publicKeyIn(currentProject(), folder);
    runJob?.((jobs) => jobs.encrypt(text, publicKey)).then((outcome) => setLatest({ text, folder, outcome }));
  }, [runJob, text, folder]);
  return latest?.text === text && latest.folder === folder ? latest.outcome : undefined;
}
