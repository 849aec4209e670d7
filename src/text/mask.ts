const STARS = '***';
const HEAD_LENGTH = 8;

/** Texts that must not be shown. Hiding takes one pass over a text, however many of them there are. */
export class Mask {
  private readonly secrets = new Set<string>();
  /** A secret's head is its first few characters. These two lead from a character to the secrets that may start there. */
  private readonly headLengths = new Map<number, Set<number>>();
  private readonly lengthsByHead = new Map<string, Set<number>>();

  get size(): number {
    return this.secrets.size;
  }

  add(secret: string): void {
    if (secret === '') return;
    const head = secret.slice(0, HEAD_LENGTH);
    this.secrets.add(secret);
    addTo(this.headLengths, secret.charCodeAt(0), head.length);
    addTo(this.lengthsByHead, head, secret.length);
  }

  /**
   * Puts `***` in place of each secret; those that overlap become one. With `length`, it gives only that much of the
   * text, and hides a secret that the cut goes through. A text that is cut first would show the secret's start.
   */
  hide(text: string, length = text.length): string {
    if (this.secrets.size === 0) return text.slice(0, length);
    const limit = Math.min(length, text.length);
    let shown = '';
    let done = 0;
    for (let start = 0; start < limit; start++) {
      const end = this.endOfSecretAt(text, start);
      if (end <= Math.max(start, done)) continue;
      if (start >= done) shown += text.slice(done, start) + STARS;
      done = end;
    }
    return shown + text.slice(done, Math.max(done, limit));
  }

  /** Where the longest secret that starts there ends, or else `start`. */
  private endOfSecretAt(text: string, start: number): number {
    const headLengths = this.headLengths.get(text.charCodeAt(start));
    if (!headLengths) return start;
    let end = start;
    for (const headLength of headLengths) {
      for (const length of this.lengthsByHead.get(text.slice(start, start + headLength)) ?? []) {
        const fits = start + length > end && start + length <= text.length;
        if (fits && this.secrets.has(text.slice(start, start + length))) end = start + length;
      }
    }
    return end;
  }
}

function addTo<Key>(sets: Map<Key, Set<number>>, key: Key, item: number): void {
  sets.set(key, (sets.get(key) ?? new Set<number>()).add(item));
}
