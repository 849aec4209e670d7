/** Calls that change what names mean. They are found by name alone, since keyword lookup itself depends on them. */
import type { Token } from '../../syntax/tokens';
import { cachedByIdentity, cachedByText } from '../../text/cache';
import { normalizeName } from '../../text/normalize';
import type { Document } from './document';
import type { Row } from './rows';

export type Effect = 'LIBRARY' | 'RESOURCE' | 'VARIABLES' | 'order' | 'share' | 'set' | 'probe' | 'comment';

export interface BuiltInCall {
  readonly effect: Effect;
  readonly args: readonly Token[];
  readonly row: Row;
}

const EFFECTS = new Map<string, Effect>([
  ['importlibrary', 'LIBRARY'],
  ['importresource', 'RESOURCE'],
  ['importvariables', 'VARIABLES'],
  ['setlibrarysearchorder', 'order'],
  ['setglobalvariable', 'share'],
  ['setsuitevariable', 'share'],
  ['settestvariable', 'share'],
  ['settaskvariable', 'share'],
  ['setlocalvariable', 'set'],
  ['getvariablevalue', 'probe'],
  ['variableshouldexist', 'probe'],
  ['variableshouldnotexist', 'probe'],
  ['comment', 'comment'],
]);

/** The normalized name of a BuiltIn keyword, however the call writes it. */
export const builtInKey: (name: string) => string = cachedByText((name) =>
  normalizeName(name.replace(/^(given|when|then|and|but) /i, '')).replace(/^builtin\./, ''),
);

export const builtInCallsOf: (document: Document) => readonly BuiltInCall[] = cachedByIdentity(({ rows }) => {
  const calls: BuiltInCall[] = [];
  for (const row of rows) {
    const { cells } = row.statement;
    for (const cell of cells) {
      const effect = mayNameKeyword(cell) ? EFFECTS.get(builtInKey(cell.text)) : undefined;
      if (effect) calls.push({ effect, args: cells.slice(cells.indexOf(cell) + 1), row });
    }
  }
  return calls;
});

/** As an argument of `Run Keyword` and its kin. The limit spares most arguments a look-up, and leaves out `Comment`. */
const SHORTEST_NESTED_NAME = 'importlibrary'.length;

function mayNameKeyword({ type, text }: Token): boolean {
  return type === 'keyword' || (type === 'argument' && text.length >= SHORTEST_NESTED_NAME && text[1] !== '{');
}
