import type { Language } from '../../../syntax/languages';
import { parse } from '../../../syntax/parse';

export interface RunnableLine {
  readonly line: number;
  readonly endLine: number;
  /** A section's header runs the whole file. */
  readonly runs: 'file' | 'test' | 'task';
}

/** Parsed in the page, so that the run buttons do not wait for the language worker. */
export function runnableLines(text: string, languages: readonly Language[] = []): RunnableLine[] {
  return parse(text, { languages }).sections.flatMap((section): RunnableLine[] => {
    if ((section.kind !== 'tests' && section.kind !== 'tasks') || section.body.length === 0) return [];
    const runs = section.kind === 'tasks' ? 'task' : 'test';
    const tests = section.body.map(({ line, endLine }): RunnableLine => ({ line, endLine, runs }));
    return [{ line: section.header.line, endLine: section.header.line, runs: 'file' }, ...tests];
  });
}
