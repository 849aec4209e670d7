/** localStorage and sessionStorage, which throw when they are blocked or full, and which an embed must leave alone. */

type Area = 'localStorage' | 'sessionStorage';

let isStopped = false;

export function stopStoring(): void {
  isStopped = true;
}

export function isStoring(): boolean {
  return !isStopped;
}

function attempt<Result>(area: Area, use: (storage: Storage) => Result): Result | undefined {
  try {
    return isStopped ? undefined : use(window[area]);
  } catch {
    return undefined;
  }
}

export function readItem(area: Area, key: string): string | undefined {
  return attempt(area, (storage) => storage.getItem(key) ?? undefined);
}

/** `undefined` removes the item. Returns whether the storage took the change. */
export function writeItem(area: Area, key: string, text: string | undefined): boolean {
  const write = (storage: Storage): boolean => {
    if (text === undefined) storage.removeItem(key);
    else storage.setItem(key, text);
    return true;
  };
  return attempt(area, write) ?? false;
}

export function keysStartingWith(area: Area, prefix: string): string[] {
  return attempt(area, (storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];
}
