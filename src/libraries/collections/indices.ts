import { isPyError, PyError } from '../../values/errors';
import { length } from '../../values/iterate';
import type { Value } from '../../values/value';

/** Runs an access to `list[index]`, and names the valid range when there is no such item. */
export function withinRange<Result>(list: Value, index: bigint, access: () => Result): Result {
  try {
    return access();
  } catch (cause) {
    if (!isPyError(cause, 'IndexError')) throw cause;
    throw new PyError('IndexError', `Given index ${index} is out of the range 0-${length(list) - 1}.`, { cause });
  }
}
