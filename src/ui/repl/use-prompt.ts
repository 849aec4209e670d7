import { type KeyboardEvent, type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { submit, useRepl } from './repl-store';
import { suggest } from './suggest';
import { INDENT, openBlocks, type Suggestion } from './typing';

export interface Prompt {
  readonly field: RefObject<HTMLTextAreaElement | null>;
  readonly text: string;
  readonly suggestions: readonly Suggestion[];
  /** -1 until the user picks one, so that Enter runs what was typed. */
  readonly picked: number;
  type(text: string, cursor: number): void;
  accept(suggestion: Suggestion): void;
  enter(): void;
  dismiss(): void;
  onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void;
}

const NO_SUGGESTIONS = { suggestions: [] as readonly Suggestion[], picked: -1 };

/** The console's input: its text, its suggestions and its history. */
export function usePrompt(): Prompt {
  const field = useRef<HTMLTextAreaElement>(null);
  /** `cursor` is set when the text was not typed. */
  const [input, setInput] = useState<{ readonly text: string; readonly cursor?: number }>({ text: '' });
  const [{ suggestions, picked }, setList] = useState(NO_SUGGESTIONS);
  const questionCount = useRef(0);
  /** How far back in the history the text is from, and what had been typed before. */
  const recalled = useRef({ steps: 0, draft: '' });
  const { text } = input;

  useLayoutEffect(() => {
    if (input.cursor !== undefined) field.current?.setSelectionRange(input.cursor, input.cursor);
  }, [input]);

  const dismiss = (): void => {
    questionCount.current++;
    setList(NO_SUGGESTIONS);
  };
  const ask = async (about: string, cursor: number): Promise<void> => {
    const question = ++questionCount.current;
    const found = await suggest(about, cursor);
    const isNews = found.some((one) => one.text !== about.slice(one.start, one.end));
    if (question === questionCount.current) setList({ suggestions: isNews ? found : [], picked: -1 });
  };
  const replace = (start: number, end: number, inserted: string): void => {
    dismiss();
    setInput({ text: text.slice(0, start) + inserted + text.slice(end), cursor: start + inserted.length });
  };
  const accept = ({ start, end, text: inserted }: Suggestion): void => {
    // The list may be a keystroke behind the text.
    replace(start, Math.max(end, field.current?.selectionStart ?? end), inserted);
  };
  const enter = (): void => {
    const depth = openBlocks(text);
    if (depth > 0 && !/\n\s*$/.test(text)) {
      replace(text.length, text.length, `\n${INDENT.repeat(depth)}`);
      return;
    }
    if (text.trim() !== '') submit(text.trim().replace(/\n\s+END$/, '\nEND'));
    recalled.current = { steps: 0, draft: '' };
    replace(0, text.length, '');
  };
  const recall = (direction: 1 | -1): void => {
    const { history } = useRepl.getState();
    const steps = Math.max(0, Math.min(recalled.current.steps + direction, history.length));
    const draft = recalled.current.steps === 0 ? text : recalled.current.draft;
    recalled.current = { steps, draft };
    replace(0, text.length, steps === 0 ? draft : (history.at(-steps) ?? ''));
  };

  const actionFor = ({
    key,
    shiftKey,
    ctrlKey,
    currentTarget,
  }: KeyboardEvent<HTMLTextAreaElement>): (() => void) | undefined => {
    const cursor = currentTarget.selectionStart;
    const chosen = suggestions[key === 'Tab' ? Math.max(picked, 0) : picked];
    const direction = key === 'ArrowUp' ? 1 : key === 'ArrowDown' ? -1 : undefined;
    if (key === ' ' && ctrlKey) return () => ask(text, cursor);
    if (shiftKey) return undefined;
    if (chosen && (key === 'Tab' || key === 'Enter')) return () => accept(chosen);
    if (key === 'Enter') return enter;
    if (key === 'Escape' && suggestions.length > 0) return dismiss;
    if (direction && suggestions.length > 0) {
      const next = (Math.max(picked, direction === 1 ? 0 : -1) - direction + suggestions.length) % suggestions.length;
      return () => setList({ suggestions, picked: next });
    }
    const beyond = direction === 1 ? text.slice(0, cursor) : text.slice(cursor);
    return direction && (recalled.current.steps > 0 || !beyond.includes('\n')) ? () => recall(direction) : undefined;
  };

  return {
    field,
    text,
    suggestions,
    picked,
    accept,
    enter,
    dismiss,
    type(typed, cursor): void {
      setInput({ text: typed });
      recalled.current = { steps: 0, draft: '' };
      if (/\S ?$/.test(typed.slice(0, cursor))) ask(typed, cursor);
      else dismiss();
    },
    onKeyDown(event): void {
      const action = event.nativeEvent.isComposing ? undefined : actionFor(event);
      if (!action) return;
      event.preventDefault();
      action();
    },
  };
}
