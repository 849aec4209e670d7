/** What the keywords that fetch one dictionary item have in common. */
import type { ResolvedArguments } from '../../engine/arguments/resolve';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';

export const LOOKUP_ARGUMENTS = ['key: object', 'default: object = '] as const;

export const LOOKUP_DOC = 'A missing key gives ``default`` if there is one, and is otherwise a failure.';

/** Any value can be the default, the empty string that the signature shows included. */
export function hasDefault({ positional, named }: ResolvedArguments): boolean {
  return positional.length > 2 || named.some(([name]) => name === 'default');
}

export function missingKey(key: Value): string {
  return `Dictionary does not contain key '${str(key)}'.`;
}
