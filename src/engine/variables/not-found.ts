import { normalizeName } from '../../text/normalize';
import { findSimilar, withSuggestions } from '../../text/similar';
import { isMapping } from '../../values/containers/dict';
import { isListLike } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { VariableError } from '../errors';
import type { Store } from './store';

const SUITABLE: Readonly<Record<string, (value: Value) => boolean>> = { '@': isListLike, '&': isMapping };

/** `name` is `${x}`, `@{x}` or `&{x}`, or `$x` in an expression. */
export function variableNotFound(name: string, store: Store): VariableError {
  const identifier = name.charAt(0);
  const isSuitable = SUITABLE[identifier];
  const candidates = store
    .visible()
    .filter(([, slot]) => !isSuitable || isSuitable(slot.value))
    .map(([, slot]) => (name.charAt(1) === '{' ? `${identifier}{${slot.name}}` : identifier + slot.name));
  return notFound(`Variable '${name}' not found.`, name, candidates);
}

export function environmentVariableNotFound(name: string, environment: ReadonlyMap<string, string>): VariableError {
  const candidates = Array.from(environment.keys(), (candidate) => `%{${candidate}}`);
  return notFound(`Environment variable '${name}' not found.`, name, candidates);
}

function notFound(message: string, name: string, candidates: readonly string[]): VariableError {
  const normalize = (text: string): string => normalizeName(text.replace(/[$@&%{}]/g, ''));
  return new VariableError(withSuggestions(message, findSimilar(name, candidates, { normalize })));
}
