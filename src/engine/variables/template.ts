/** Cells are parsed once into templates, in which names are normalised and literal text is unescaped. */

import { unescapeCell, unescapeVariableSyntax } from '../../syntax/escapes';
import { searchVariables, type VariableMatch } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import { type BareName, parseBareName } from './names';

export interface Reference {
  readonly kind: 'variable';
  readonly identifier: string;
  /** A template when the name has variables inside it. */
  readonly name: BareName | Template;
  /** The cells between the square brackets. */
  readonly items: readonly string[];
  /** Whether it has the form of a name that can be set. */
  readonly assignable: boolean;
}

export type Template =
  | { readonly kind: 'text'; readonly text: string }
  | Reference
  /** `error` tells of a variable that is unclosed or nested too deeply, which is in the last part as text. */
  | { readonly kind: 'mixed'; readonly parts: readonly (string | Reference)[]; readonly error: string | undefined };

export const templateOf: (cell: string) => Template = cachedByText((cell) => compileTemplate(cell, unescapeCell));

const MAX_NESTING = 100;

export function compileTemplate(cell: string, unescapeText: (text: string) => string, depth = 0): Template {
  if (depth > MAX_NESTING) {
    return { kind: 'mixed', parts: [cell], error: `Variables can be nested at most ${MAX_NESTING} levels deep.` };
  }
  const found = searchVariables(cell);
  const matches = found.filter((match) => match.kind === 'variable');
  const error = found.find((match) => match.kind === 'unclosed')?.message;
  if (found.length === 0) return { kind: 'text', text: unescapeText(cell) };
  const parts: (string | Reference)[] = [];
  let position = 0;
  for (const match of matches) {
    if (match.start > position) parts.push(unescapeText(cell.slice(position, match.start)));
    parts.push(compileReference(match, depth));
    position = match.end;
  }
  if (position < cell.length) parts.push(unescapeText(cell.slice(position)));
  const [only] = parts;
  return parts.length === 1 && typeof only === 'object' ? only : { kind: 'mixed', parts, error };
}

function compileReference({ identifier, base, items }: VariableMatch, depth: number): Reference {
  const name = compileTemplate(base, unescapeVariableSyntax, depth + 1);
  return {
    kind: 'variable',
    identifier,
    name: name.kind === 'text' ? parseBareName(name.text) : name,
    items,
    assignable: '$@&'.includes(identifier) && base !== '' && items.length === 0,
  };
}
