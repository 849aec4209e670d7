/** Preparing the two sides of a comparison. */
import { convert } from '../../engine/conversion/convert';
import { PyBytes } from '../../values/bytes';
import type { Value } from '../../values/value';

export const IGNORE_CASE = 'ignore_case: bool = False';
export const STRIP_SPACES = "strip_spaces: Literal['LEADING', 'TRAILING'] | bool = False";
export const COLLAPSE_SPACES = 'collapse_spaces: bool = False';
export const LOOSENING = [IGNORE_CASE, STRIP_SPACES, COLLAPSE_SPACES] as const;

export const LOOSENING_DOC =
  '``ignore_case``, ``strip_spaces`` (true, ``LEADING`` or ``TRAILING``) and ``collapse_spaces`` loosen the ' +
  'comparison, also inside lists and dictionaries.';

/** What is compared with bytes is first made bytes. */
export function alike(model: Value, value: Value): Value {
  return model instanceof PyBytes && !(value instanceof PyBytes) ? convert(value, { name: 'bytes' }) : value;
}
