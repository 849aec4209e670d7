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
    cells.forEach(({ text, type }, index) => {
      if (type !== 'keyword' && (type !== 'argument' || text.length < 13 || text[1] === '{')) return;
      const effect = EFFECTS.get(builtInKey(text));
      if (effect) calls.push({ effect, args: cells.slice(index + 1), row });
    });
  }
  return calls;
});
