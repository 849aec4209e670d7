import { useState } from 'react';

/** For a tree whose rows start open. */
export function useClosedRows(): [closed: ReadonlySet<string>, setOpen: (key: string, open: boolean) => void] {
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const setOpen = (key: string, open: boolean): void =>
    setClosed((keys) => new Set(open ? [...keys].filter((other) => other !== key) : [...keys, key]));
  return [closed, setOpen];
}
