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
  /** `error` tells of an unclosed variable, which is in the last part as text. */
  | { readonly kind: 'mixed'; readonly parts: readonly (string | Reference)[]; readonly error: string | undefined };

export const templateOf: (cell: string) => Template = cachedByText((cell) => compileTemplate(cell, unescapeCell));

export function compileTemplate(cell: string, unescapeText: (text: string) => string): Template {
  const found = searchVariables(cell);
  const matches = found.filter((match) => match.kind === 'variable');
  const error = found.find((match) => match.kind === 'unclosed')?.message;
  if (found.length === 0) return { kind: 'text', text: unescapeText(cell) };
  const parts: (string | Reference)[] = [];
  let position = 0;
  for (const match of matches) {
    if (match.start > position) parts.push(unescapeText(cell.slice(position, match.start)));
    parts.push(compileReference(match));
    position = match.end;
  }
  if (position < cell.length) parts.push(unescapeText(cell.slice(position)));
  const [only] = parts;
  return parts.length === 1 && typeof only === 'object' ? only : { kind: 'mixed', parts, error };
}

function compileReference({ identifier, base, items }: VariableMatch): Reference {
  const name = compileTemplate(base, unescapeVariableSyntax);
  return {
    kind: 'variable',
    identifier,
    name: name.kind === 'text' ? parseBareName(name.text) : name,
    items,
    assignable: '$@&'.includes(identifier) && base !== '' && items.length === 0,
  };
}
