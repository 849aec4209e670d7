import type { KeywordContext } from '../../engine/keywords/context';
import { repr } from '../../values/repr';
import { typeName, typeOf } from '../../values/types';
import type { Value } from '../../values/value';

/** At DEBUG, or at INFO when the types differ, since that is often why a comparison fails. */
export function logTypes(context: KeywordContext, first: Value, second?: Value): void {
  const values = second === undefined ? [first] : [first, second];
  const level = second === undefined || typeName(first) === typeName(second) ? 'DEBUG' : 'INFO';
  context.log(() => ['Argument types are:', ...values.map((value) => repr(typeOf(value)))].join('\n'), level);
}
