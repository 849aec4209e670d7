import { useEffect, useState } from 'react';
import type { DocsService } from '../../language/docs-protocol';
import type { LanguageService } from '../../language/protocol';
import { language } from '../editor/analysis/worker';
import { useProject } from '../files/project-store';
import { useLearnt } from '../run/run-store';

/** Shorter than a pause between words, and long enough to let completion be answered first. */
const PAUSE_MILLISECONDS = 150;

export type Answer<Value> =
  { readonly status: 'waiting' | 'failed' } | { readonly status: 'ready'; readonly value: Value };

/** The language worker's answer, kept up to date as the project changes. The last one stays until the next arrives. */
export function useAnswer<Name extends keyof DocsService>(
  question: Name,
  ...parameters: Parameters<LanguageService[Name]>
): Answer<ReturnType<LanguageService[Name]>> {
  const [answer, setAnswer] = useState<Answer<ReturnType<LanguageService[Name]>>>({ status: 'waiting' });
  const key = JSON.stringify(parameters);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `key` stands for `parameters`, a new array on every render.
  useEffect(() => {
    let latest = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const ask = async (): Promise<void> => {
      const own = ++latest;
      const value = await language.ask(question, ...parameters);
      if (own === latest) setAnswer(value === undefined ? { status: 'failed' } : { status: 'ready', value });
    };
    const askSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(ask, PAUSE_MILLISECONDS);
    };
    const subscriptions = [useProject.subscribe(askSoon), useLearnt.subscribe(askSoon)];
    ask();
    return () => {
      latest++;
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [question, key]);
  return answer;
}
