import { listItems } from '../../../text/wording';
import { PyError } from '../../../values/errors';
import { iterate, length } from '../../../values/iterate';
import { isListLike, robotTypeName } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { DataError } from '../../errors';
import type { ForLoop } from '../../model';
import { explainingErrors } from '../describe-error';
import type { Run } from '../run';
import { resolveChoice } from './choice';

const MODES = ['STRICT', 'SHORTEST', 'LONGEST'] as const;

/** The rounds of FOR IN ZIP. `checkWidth` is called where Robot Framework checks the number of variables. */
export function zipOf(run: Run, loop: ForLoop, lists: readonly Value[], checkWidth: () => void): Iterable<Value[]> {
  const variables = run.scopes.current;
  const mode = explainingErrors('Invalid FOR IN ZIP mode', () =>
    loop.mode && !run.options.dryRun ? resolveChoice(loop.mode, MODES, variables) : undefined,
  );
  const fill = explainingErrors('Invalid FOR IN ZIP fill value', () =>
    loop.fill ? variables.replaceScalar(loop.fill) : null,
  );
  for (const [index, list] of lists.entries()) {
    if (isListLike(list)) continue;
    throw new DataError(`FOR IN ZIP items must be list-like, but item ${index + 1} is ${robotTypeName(list)}.`);
  }
  checkWidth();
  const mismatch = mode === undefined || mode === 'STRICT' ? describeMismatch(lists) : undefined;
  if (mismatch !== undefined) {
    if (mode === 'STRICT') throw new DataError(mismatch);
    run.log.write(
      'WARN',
      'FOR IN ZIP default mode will be changed from SHORTEST to STRICT in Robot Framework 8.0. Use ' +
        "'mode=SHORTEST' to keep using the SHORTEST mode. If the mode is not changed, execution will fail like this " +
        `in the future: ${mismatch}`,
    );
  }
  return zip(lists, mode === 'LONGEST' ? fill : undefined);
}

function describeMismatch(lists: readonly Value[]): string | undefined {
  const lengths: string[] = [];
  for (const list of lists) {
    try {
      lengths.push(String(length(list)));
    } catch (error) {
      if (!(error instanceof PyError)) throw error;
      return `FOR IN ZIP items must have length in the STRICT mode, but item ${lengths.length + 1} does not.`;
    }
  }
  if (new Set(lengths).size <= 1) return undefined;
  const listed = listItems(lengths, { quote: '' });
  return `FOR IN ZIP items must have equal lengths in the STRICT mode, but lengths are ${listed}.`;
}

/** With no `fill` it ends with the shortest list. */
function* zip(lists: readonly Value[], fill: Value | undefined): Iterable<Value[]> {
  const iterators = lists.map((list) => iterate(list)[Symbol.iterator]());
  for (;;) {
    const round: Value[] = [];
    let ended = 0;
    for (const iterator of iterators) {
      const next = iterator.next();
      if (!next.done) round.push(next.value);
      else if (fill === undefined) return;
      else {
        round.push(fill);
        ended++;
      }
    }
    if (ended === iterators.length) return;
    yield round;
  }
}
