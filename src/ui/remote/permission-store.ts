import { create } from 'zustand';

export interface PermissionQuestion {
  readonly origin: string;
  readonly answer: (isAllowed: boolean) => void;
}

export const usePermissionQuestion = create<{ readonly open?: PermissionQuestion }>(() => ({}));

/** Asks whether the project may contact `origin`. The question is withdrawn when `signal` aborts. */
export function askPermission(origin: string, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const close = (): void => {
      if (usePermissionQuestion.getState().open === question) usePermissionQuestion.setState({ open: undefined });
    };
    const question: PermissionQuestion = {
      origin,
      answer(isAllowed): void {
        close();
        resolve(isAllowed);
      },
    };
    signal.addEventListener('abort', () => {
      close();
      reject(signal.reason);
    });
    usePermissionQuestion.setState({ open: question });
  });
}
