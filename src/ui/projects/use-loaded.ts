import { useEffect, useState } from 'react';

export type Loaded<Value> =
  { readonly state: 'loading' } | { readonly state: 'failed' } | { readonly state: 'ready'; readonly value: Value };

/** Calls `load` whenever it is another function, or is asked to again. The old value shows until the new one is there. */
export function useLoaded<Value>(load: () => Promise<Value>): [loaded: Loaded<Value>, loadAgain: () => void] {
  const [loaded, setLoaded] = useState<Loaded<Value>>({ state: 'loading' });
  const [count, setCount] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the count is how loading again is asked for.
  useEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setLoaded({ state: 'ready', value }),
      () => isWanted && setLoaded({ state: 'failed' }),
    );
    return () => {
      isWanted = false;
    };
  }, [load, count]);
  return [loaded, () => setCount((before) => before + 1)];
}
