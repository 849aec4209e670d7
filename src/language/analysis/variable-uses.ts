/** The places in a file that read a variable. */
import { parseBareName } from '../../engine/variables/names';
import type { Token } from '../../syntax/tokens';
import type { Definition } from '../../syntax/tree';
import { containsVariable, findVariables } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import { builtInCallsOf } from './builtin-calls';
import { expressionsOf } from './expressions';
import { type Row, unitsOf } from './rows';
import { nameInCell } from './variable-definitions';
import { cachedByRevision } from './workspace';

interface Written {
  /** All that is between the braces, so perhaps with `.attribute` after the name itself. */
  readonly name: string;
  /** Where `name` starts in the cell. */
  readonly start: number;
}

export interface VariableUse extends Written {
  readonly cell: Token;
  readonly unit: Definition | undefined;
  readonly row: Row | undefined;
  /** `optional` where a missing variable does no harm, and `probe` where the suite asks whether there is one. */
  readonly need: 'required' | 'optional' | 'probe';
}

const MAX_NESTING = 20;

export const variableUsesOf = cachedByRevision((workspace, document): readonly VariableUse[] => {
  const uses: VariableUse[] = [];
  const add = (
    { name, start }: Written,
    cell: Token,
    need: VariableUse['need'],
    row?: Row,
    unit = row?.within.unit,
  ): void => {
    uses.push({ name, start, cell, need, row, unit });
  };
  const naming = new Set<Token>();
  const ignored = new Set<Token>();
  for (const { effect, args, row } of builtInCallsOf(document)) {
    const [first] = args;
    if (effect === 'comment') for (const cell of args) ignored.add(cell);
    if (!first || (effect !== 'probe' && effect !== 'share' && effect !== 'set')) continue;
    naming.add(first);
    if (effect === 'probe') add(nameInCell(first.text), first, 'probe', row);
  }
  for (const row of document.rows) {
    const declares = row.node.kind === 'setting' && row.node.name === 'Arguments';
    const lenient = isLenient(row);
    for (const cell of row.statement.cells) {
      if (!cell.text.includes('{')) continue;
      const names = (cell.type === 'assign' && !cell.text.includes('}[')) || declares || naming.has(cell);
      const need = lenient || ignored.has(cell) ? 'optional' : 'required';
      for (const written of namesIn(cell.text)) {
        const isTarget = names && written.start <= 3;
        if (!isTarget) add(written, cell, need, row);
        // `${object.attribute} =` reads the object, if there is one.
        else if (cell.type === 'assign' && written.name.includes('.')) add(written, cell, 'optional', row);
      }
    }
  }
  for (const unit of unitsOf(document.tree)) {
    if (unit.kind === 'test') for (const written of namesIn(unit.name.text)) add(written, unit.name, 'optional');
  }
  for (const { tokens, cell, start, row, variables } of expressionsOf(workspace, document)) {
    for (const token of tokens) {
      if (token.kind !== 'variable' || variables.some((inner) => inner.start < token.end && inner.end > token.start))
        continue;
      add({ name: token.text, start: start + token.start + 1 }, cell, ignored.has(cell) ? 'optional' : 'required', row);
    }
  }
  return uses;
});

function isLenient({ node }: Row): boolean {
  if (node.kind === 'setting') return /Tags$|Template$|^Name$/.test(node.name);
  return node.kind === 'documentation' || node.kind === 'metadata' || node.kind === 'invalid';
}

const namesIn = cachedByText((text) => findNames(text, 0, 0));

function findNames(text: string, offset: number, depth: number): Written[] {
  if (depth > MAX_NESTING) return [];
  return findVariables(text, { identifiers: '$@&%' }).flatMap(({ identifier, base, start, end }) => {
    const inner = findNames(text.slice(start + 2, end), offset + start + 2, depth + 1);
    if (identifier === '%' || base.startsWith('{')) return inner;
    const own = { name: base, start: offset + start + 2 };
    if (!containsVariable(base, '$@&%')) return [own, ...inner];
    // In `${items.get(${key})}` the name itself is still written out.
    const head = parseBareName(base).extended?.base ?? '';
    return /^[.[]/.test(base.slice(head.length)) && !head.includes('{') ? [{ ...own, name: head }, ...inner] : inner;
  });
}
