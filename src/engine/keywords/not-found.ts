import { compareText, normalizeName } from '../../text/normalize';
import { findSimilar, withSuggestions } from '../../text/similar';
import { listAlternatives } from '../../text/wording';
import { fullNameOf, type KeywordScope } from './lookup';

/** Robot Framework's message for a name that means no keyword, with its advice. */
export function describeMissingKeyword(scope: KeywordScope, name: string, { advise = true } = {}): string {
  if (name === '') return 'Keyword name cannot be empty.';
  if (/^[: ]*FOR[: ]*$/i.test(name)) {
    return (
      `Support for the old FOR loop syntax has been removed. Replace '${name}' with 'FOR', end the loop with 'END', ` +
      'and remove escaping backslashes.'
    );
  }
  const message = `No keyword with name '${name}' found.`;
  if (name === '\\') {
    return `${message} If it is used inside a for loop, remove escaping backslashes and end the loop with 'END'.`;
  }
  if (!advise) return message;
  const similar = similarKeywords(scope, name);
  if (similar.length > 0) return withSuggestions(message, similar);
  const leading = keywordsLeading(scope, name);
  if (leading.length === 0) return message;
  const question = 'and forgot to use enough whitespace between keyword and arguments?';
  return `${message} Did you try using keyword ${listAlternatives(leading)} ${question}`;
}

/** Full names, the closest first. */
function similarKeywords(scope: KeywordScope, name: string): string[] {
  const keys = comparableNames(scope, name);
  return findSimilar(name, keys.keys(), { normalize: (text) => keys.get(text) ?? normalizeName(text) });
}

/** The full names of the keywords that `name` begins with. */
function keywordsLeading(scope: KeywordScope, name: string): string[] {
  const written = normalizeName(name);
  return [...comparableNames(scope, name)].filter(([, key]) => written.startsWith(key)).map(([fullName]) => fullName);
}

/** From each full name to the form that `name` is compared with: the owner counts only when `name` has a dot. */
function comparableNames({ suiteFile, libraries, resources }: KeywordScope, name: string): Map<string, string> {
  const entries = [suiteFile, ...libraries, ...resources]
    .flatMap((owner) => owner.keywords.map((keyword) => ({ owner, keyword })))
    .sort((a, b) => compareText(a.owner.name ?? '', b.owner.name ?? '') || compareText(a.keyword.name, b.keyword.name));
  return new Map(
    entries.map((entry) => [
      fullNameOf(entry),
      normalizeName(name.includes('.') ? fullNameOf(entry) : entry.keyword.name),
    ]),
  );
}
