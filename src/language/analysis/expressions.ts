/** The Python expressions in a file: conditions, `${{ }}`, and arguments of keywords such as `Evaluate`. */
import { tokenize } from '../../expressions/parsing/tokenize';
import type { Token as PythonToken } from '../../expressions/parsing/tokens';
import type { Token } from '../../syntax/tokens';
import { findVariables, type VariableMatch } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import { bindArguments, callsOf } from './calls';
import type { Row } from './rows';
import { cachedByRevision } from './workspace';

interface Scanned {
  readonly source: string;
  /** With a name of the same length in place of each `${variable}`. The tokens are cut from this. */
  readonly masked: string;
  readonly tokens: readonly PythonToken[];
  readonly variables: readonly VariableMatch[];
}

export interface Expression extends Scanned {
  readonly cell: Token;
  /** Where `source` starts in the cell. */
  readonly start: number;
  readonly row: Row;
  /** It is given modules or a namespace, so any bare name may be valid. */
  readonly hasOwnNames: boolean;
}

export const expressionsOf = cachedByRevision((workspace, document): readonly Expression[] => {
  const found: Expression[] = [];
  const add = (row: Row, cell: Token, start: number, end: number, hasOwnNames = false): void => {
    const { source, masked, tokens, variables } = scan(cell.text.slice(start, end));
    found.push({ source, masked, tokens, variables, cell, start, row, hasOwnNames });
  };
  for (const row of document.rows) {
    for (const cell of row.statement.cells) {
      if (cell.type === 'condition') add(row, cell, 0, cell.text.length);
      if (cell.type === 'documentation' || !cell.text.includes('${{')) continue;
      for (const { base, start } of findVariables(cell.text)) {
        if (base.startsWith('{') && base.endsWith('}')) add(row, cell, start + 3, start + 1 + base.length);
      }
    }
  }
  for (const { lookup, args, row } of callsOf(workspace, document)) {
    if (lookup.kind !== 'found' || lookup.keyword.args.parameters[0]?.type?.name !== 'Expression') continue;
    const { keyword } = lookup;
    for (const { cell, parameter, valueStart } of bindArguments(keyword, args)) {
      const hasOwnNames = keyword.name === 'Evaluate' && args.length > 1;
      if (parameter?.type?.name === 'Expression') add(row, cell, valueStart, cell.text.length, hasOwnNames);
    }
  }
  return found;
});

const scan = cachedByText((source): Scanned => {
  const variables = findVariables(source, { identifiers: '$@&%' });
  let masked = '';
  for (const { start, end } of variables) masked += source.slice(masked.length, start) + '_'.repeat(end - start);
  masked += source.slice(masked.length);
  const tokens = tokenize(masked);
  return { source, masked, tokens: tokens.filter(({ kind }) => kind !== 'indent'), variables };
});
