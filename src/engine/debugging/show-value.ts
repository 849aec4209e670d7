import type { Mask } from '../../text/mask';
import { PyError } from '../../values/errors';
import type { Value } from '../../values/value';
import { briefRepr } from '../running/brief';

/** Looking at a value must never change a result, whatever its `__repr__` raises. */
export function showValue(value: Value, maxLength: number, mask: Mask): string {
  try {
    return briefRepr(value, maxLength, mask);
  } catch (error) {
    return `<${error instanceof PyError ? error.typeName : 'error'} in repr>`;
  }
}
