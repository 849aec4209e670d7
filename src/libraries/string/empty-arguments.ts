/** An empty string used to mean "the default". It still does, with a warning. */
import type { KeywordContext } from '../../engine/keywords/context';
import { PySlice } from '../../values/containers/slice';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';

export const RANGE_ARGUMENTS = ["start: int | Literal[''] | None = 0", "end: int | Literal[''] | None = None"] as const;

export function defaultIfEmpty(name: string, value: Value, fallback: Value, context: KeywordContext): Value {
  if (value !== '') return value;
  context.log(
    `Using an empty string as a value with argument '${name}' is deprecated. Use '${str(fallback)}' instead.`,
    'WARN',
  );
  return fallback;
}

export function readRange(start: Value, end: Value, context: KeywordContext): PySlice {
  return new PySlice(defaultIfEmpty('start', start, 0n, context), defaultIfEmpty('end', end, null, context));
}
