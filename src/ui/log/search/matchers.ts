import { escapeForRegExp } from '../../../text/glob';
import { type Matches, matchTexts } from './match-texts';
import PatternWorker from './pattern-worker?worker&inline';

export type Matcher = (texts: readonly string[]) => Promise<Matches>;

/** A search that cannot be done, in words for the user. */
export class SearchError extends Error {}

/** Finds the words in any case and with any space between them. The page gets a turn after each call. */
export function textMatcher(text: string, signal: AbortSignal): Matcher {
  const pattern = new RegExp(text.trim().split(/\s+/).map(escapeForRegExp).join('\\s+'), 'i');
  return async (texts) => {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    return matchTexts(pattern, texts);
  };
}

const PATIENCE_MILLISECONDS = 3000;

/** A user's regular expression can run for ever, so it runs in a worker, which lives until `signal` aborts. */
export function patternMatcher(source: string, signal: AbortSignal): Matcher {
  const pattern = compile(source);
  const worker = new PatternWorker();
  signal.addEventListener('abort', () => worker.terminate());
  const answer = <Answer>(): Promise<Answer> =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
      worker.onerror = () => reject(new SearchError('The browser could not run this regular expression.'));
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  const ready = answer<'ready'>();
  return async (texts) => {
    await ready;
    signal.throwIfAborted();
    worker.postMessage({ pattern, texts });
    const { promise: tooSlow, cancel } = deadline();
    return Promise.race([answer<Matches>(), tooSlow]).finally(cancel);
  };
}

function deadline(): { promise: Promise<never>; cancel(): void } {
  let timer: ReturnType<typeof setTimeout>;
  const error = new SearchError('This regular expression takes too long. Try one without nested repeats.');
  const promise = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(error), PATIENCE_MILLISECONDS);
  });
  return { promise, cancel: () => clearTimeout(timer) };
}

function compile(source: string): RegExp {
  try {
    return new RegExp(source, 'im');
  } catch (error) {
    const cause = error instanceof Error ? error.message.split(': ').at(-1) : undefined;
    throw new SearchError(`Invalid regular expression: ${cause}.`);
  }
}
