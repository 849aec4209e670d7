import { create } from 'zustand';
import type { Answer, Question } from '../../engine/host';
import type { Asker } from '../sandbox/sandboxed-run';

export interface OpenQuestion {
  /** Tells one question from the next, also when they read the same. */
  readonly number: number;
  readonly question: Question;
  /** `undefined` cancels. */
  readonly answer: (answer: Answer | undefined) => void;
  readonly stopRun: () => void;
}

/** The project, the keyword console and an example can each be running. The oldest question is the one on show. */
export const useQuestions = create<{ readonly open: readonly OpenQuestion[]; readonly count: number }>(() => ({
  open: [],
  count: 0,
}));

export function askUser(question: Question, { waiting, stop }: Asker): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const withdraw = (): void => useQuestions.setState(({ open }) => ({ open: open.filter((one) => one !== asked) }));
    const asked: OpenQuestion = {
      number: useQuestions.getState().count,
      question,
      answer(given): void {
        withdraw();
        resolve(given);
      },
      stopRun(): void {
        withdraw();
        stop();
      },
    };
    waiting.addEventListener('abort', withdraw);
    useQuestions.setState(({ open, count }) => ({ open: [...open, asked], count: count + 1 }));
  });
}
