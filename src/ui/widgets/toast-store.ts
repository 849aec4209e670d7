import { create } from 'zustand';
import type { Tone } from './Notice';

export interface Toast {
  readonly message: string;
  readonly tone?: Tone;
  readonly action?: { readonly label: string; readonly onPress: () => void };
}

const SHOWN_MILLISECONDS = 4000;
const SHOWN_WITH_ACTION_MILLISECONDS = 12_000;

export const useToast = create<{ readonly toast?: Toast }>(() => ({}));

/** Replaces the toast on screen. An error stays until it is dismissed. */
export function showToast(toast: Toast): void {
  useToast.setState({ toast });
  if (toast.tone === 'error') return;
  setTimeout(() => dismissToast(toast), toast.action ? SHOWN_WITH_ACTION_MILLISECONDS : SHOWN_MILLISECONDS);
}

export function dismissToast(toast: Toast): void {
  if (useToast.getState().toast === toast) useToast.setState({ toast: undefined });
}
