import { create } from 'zustand';
import type { Answer, Question } from '../../engine/host';

export interface OpenQuestion {
  /** Tells one question from the next, also when they read the same. */
  readonly number: number;
  readonly question: Question;
  /** `undefined` cancels. */
  readonly answer: (answer: Answer | undefined) => void;
}

export const useQuestion = create<{ readonly open?: OpenQuestion; readonly count: number }>(() => ({ count: 0 }));

export function askUser(question: Question): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const answer = (given: Answer | undefined): void => {
      withdrawQuestion();
      resolve(given);
    };
    useQuestion.setState(({ count }) => ({ count: count + 1, open: { number: count, question, answer } }));
  });
}

/** For when the run no longer waits for the answer. */
export function withdrawQuestion(): void {
  if (useQuestion.getState().open) useQuestion.setState({ open: undefined });
}
