import { useEffect, useState } from 'react';
import type { Course } from '../../../project/course/course';
import { type Verification, verifyLesson } from '../../../project/course/verify';
import { showToast } from '../../widgets/toast-store';
import { withTrialRuns } from '../trial-runs';

/** The lessons' results so far, in order. Verifying ends when the component goes. */
export function useVerification({ lessons }: Course): readonly Verification[] {
  const [results, setResults] = useState<readonly Verification[]>([]);
  useEffect(() => {
    const controller = new AbortController();
    const verifying = withTrialRuns(controller.signal, async (run) => {
      const found: Verification[] = [];
      for (const lesson of lessons) {
        found.push(await verifyLesson(lesson, run));
        setResults([...found]);
      }
    });
    verifying.catch((error: unknown) => {
      if (!controller.signal.aborted)
        showToast({ tone: 'error', message: `The course could not be verified: ${error}` });
    });
    return () => controller.abort();
  }, [lessons]);
  return results;
}
