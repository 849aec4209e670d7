/** Enough of a match to mark it on screen. */
const MAX_MATCH_LENGTH = 200;

/** For each text, the first piece of it that the pattern matches, or `null`. */
export type Matches = (string | null)[];

export function matchTexts(pattern: RegExp, texts: readonly string[]): Matches {
  return texts.map((text) => pattern.exec(text)?.[0].slice(0, MAX_MATCH_LENGTH) ?? null);
}
