import { literalEval } from '../../expressions/literal-eval';
import { PyError } from '../../values/errors';
import type { Value } from '../../values/value';
import { Refusal } from './converter';

/** The value of a Python literal such as `[1, 'a']`. */
export function readLiteral(text: string): Value | Refusal {
  try {
    return literalEval(text);
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return new Refusal(
      error.typeName === 'TypeError' ? `Evaluating expression failed: ${error.message}` : 'Invalid expression.',
      // Python's `ast` module has frames, so the chain begins as a traceback.
      () =>
        Object.assign(error, {
          traceback: `Traceback (most recent call last):\n  None\n${error.typeName}: ${error.message}`,
        }),
    );
  }
}
