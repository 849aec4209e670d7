import { create } from 'zustand';

/** How far something is from working without a connection. */
export type Keeping = 'absent' | 'saving' | 'kept' | 'failed';

/** Chromium's `beforeinstallprompt`. */
export interface InstallOffer {
  prompt(): Promise<unknown>;
}

interface OfflineState {
  readonly site: Keeping;
  readonly python: Keeping;
  /** A newer version than this tab's has been saved. */
  readonly hasUpdate: boolean;
  readonly installOffer: InstallOffer | undefined;
}

export const useOffline = create<OfflineState>(() => ({
  site: 'absent',
  python: 'absent',
  hasUpdate: false,
  installOffer: undefined,
}));

/** Not over plain HTTP, where storage is blocked, or from the development server. */
export function canWorkOffline(): boolean {
  try {
    return import.meta.env.PROD && navigator.serviceWorker !== undefined;
  } catch {
    return false;
  }
}
