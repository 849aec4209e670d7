/** Undoing deletions and moves. The editor has its own undo for text. */
import { dismissToast, showToast, type Toast } from '../widgets/toast-store';
import { useProject } from './project-store';

interface Step {
  readonly undo: () => void;
  readonly toast?: Toast;
}

const MAX_STEPS = 50;
let steps: readonly Step[] = [];

useProject.subscribe(({ generation }, previous) => {
  if (generation !== previous.generation) for (const step of steps) forget(step);
});

function forget(step: Step): void {
  steps = steps.filter((other) => other !== step);
  if (step.toast) dismissToast(step.toast);
}

function perform(step: Step): void {
  forget(step);
  step.undo();
}

function remember(step: Step): void {
  steps = [...steps.slice(1 - MAX_STEPS), step];
}

export function rememberUndo(undo: () => void): void {
  remember({ undo });
}

/** Also says what was done, with a button that undoes it. */
export function offerUndo(message: string, undo: () => void): void {
  const toast: Toast = { message, action: { label: 'Undo', onPress: () => perform(step) } };
  const step: Step = { undo, toast };
  remember(step);
  showToast(toast);
}

export function canUndoFileChange(): boolean {
  return steps.length > 0;
}

export function undoFileChange(): void {
  const step = steps.at(-1);
  if (step) perform(step);
}
