/** What is used of a service worker's global scope. TypeScript's own types for it clash with the page's. */

interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: ExtendableEvent;
  activate: ExtendableEvent;
  fetch: ExtendableEvent & {
    readonly request: Request;
    readonly clientId: string;
    respondWith(response: Promise<Response>): void;
  };
  message: MessageEvent<unknown>;
}

export interface ServiceWorkerScope {
  /** The build fills this in: every file of the site, with a hash of each whose name has none. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    /** The tabs that this worker serves. */
    matchAll(): Promise<readonly { readonly id: string }[]>;
    claim(): Promise<void>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
}
