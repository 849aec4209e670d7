/** What the console makes of the text while it is typed. */
import type { Completion, Position } from '../../language/protocol';
import { parse } from '../../syntax/parse';
import { walkSteps } from '../../syntax/walk';

export const INDENT = '    ';

export interface Suggestion {
  readonly label: string;
  readonly detail: string | undefined;
  /** The offsets of what it replaces. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const MAX_SUGGESTIONS = 50;

function indented(text: string): string {
  return text.replace(/^/gm, INDENT);
}

/** How many blocks still lack their END. */
export function openBlocks(input: string): number {
  let count = 0;
  const [section] = parse(`*** Test Cases ***\nTest\n${indented(input)}`).sections;
  const body = section?.kind === 'tests' ? (section.body[0]?.body ?? []) : [];
  walkSteps(body, (step) => {
    if ('end' in step && !step.end && !('inline' in step && step.inline)) count++;
  });
  return count;
}

/**
 * A file for the language service to complete in: `file`, then the libraries that `steps` import, and a keyword
 * that sets the variables and goes on with the input up to the cursor's line.
 */
export function draftOf(
  file: string,
  { steps, variables }: { readonly steps: readonly string[]; readonly variables: readonly string[] },
  input: string,
  cursor: number,
): { text: string; position: Position } {
  const imports = steps.flatMap((step) => /^Import ((?:Library|Resource|Variables)\s.*)$/i.exec(step)?.[1] ?? []);
  const body = [...variables.map((name) => `VAR${INDENT}${name}`), input.slice(0, cursor)].join('\n');
  const above = [file, '*** Settings ***', ...imports, '*** Keywords ***', 'Keyword Console', indented(body)].join(
    '\n',
  );
  const lines = above.split(/\r\n|\r|\n/);
  return {
    text: above + input.slice(cursor),
    position: { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 },
  };
}

/** Those that fit what has been typed, the best first. One that needs another edit, such as an import, is left out. */
export function toSuggestions(completions: readonly Completion[], input: string, cursor: number): Suggestion[] {
  const lineStart = input.lastIndexOf('\n', cursor - 1) + 1;
  const offsetOf = ({ column }: Position): number => lineStart + Math.max(0, column - 1 - INDENT.length);
  const squeeze = (text: string): string => text.toLowerCase().replace(/[\s_{}]/g, '');
  const scored = completions.flatMap(({ label, detail, kind, range, text, snippet, rank, extraEdits }) => {
    const [start, end] = [offsetOf(range.start), offsetOf(range.end)];
    const at = squeeze(label).indexOf(squeeze(input.slice(start, cursor)));
    if (at < 0 || extraEdits || kind === 'setting' || label === 'Keyword Console') return [];
    return [
      { score: (at > 0 ? 10 : 0) + rank, suggestion: { label, detail, start, end, text: snippet ? label : text } },
    ];
  });
  scored.sort(
    (first, second) => first.score - second.score || first.suggestion.label.localeCompare(second.suggestion.label),
  );
  return scored.slice(0, MAX_SUGGESTIONS).map(({ suggestion }) => suggestion);
}
