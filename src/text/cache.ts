/**
 * Remembers `compute` for up to `limit` texts. When full it starts afresh, which is cheaper than tracking use and
 * loses little: what overflows it are one-off texts such as `17 % 3`, and the lasting ones return at once.
 */
export function cachedByText<Result extends object | string | boolean | null>(
  compute: (text: string) => Result,
  limit = 10_000,
): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    const result = known.get(text);
    if (result !== undefined) return result;
    if (text.length > MAX_KEY_LENGTH) return compute(text);
    const key = flatCopy(text);
    const computed = compute(key);
    if (known.size >= limit) known.clear();
    known.set(key, computed);
    return computed;
  };
}

const MAX_KEY_LENGTH = 10_000;

/**
 * The same text in one piece of its own, for keeping. In V8 a slice holds on to the whole file that it was cut from,
 * and a concatenation is a tree that is walked again each time that it is used in another.
 */
export function flatCopy(text: string): string {
  return text === '' ? text : ` ${text}`.slice(1);
}

/** Remembers `compute` for as long as its argument lives. */
export function cachedByIdentity<Key extends object, Result extends object | string | boolean | null>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      result = compute(key);
      known.set(key, result);
    }
    return result;
  };
}
