import type { Status } from '../../../results/events';
import type { ResultStore, Row } from '../../../results/store/result-store';
import { cachedByIdentity } from '../../../text/cache';
import { formatCount } from '../../outputs/format';
import type { RowKey } from '../../widgets/tree/rows';
import { keyOf, type RoundRange } from './items';
import { roundsOf } from './structure';

export interface RangeSummary {
  readonly title: string;
  /** `undefined` while a round is running. */
  readonly status: Status | undefined;
  readonly failed: readonly Row[];
  readonly elapsed: number;
}

const settledOf = cachedByIdentity((_store: ResultStore) => new Map<RowKey, RangeSummary>());

/** A range that can change no more is summed up only once, so that drawing does not slow down as a loop grows. */
export function summarizeRange(store: ResultStore, range: RoundRange): RangeSummary {
  const settled = settledOf(store);
  const summary = settled.get(keyOf(range)) ?? sumUp(store, range);
  if (summary.status && range.end - range.first === range.size) settled.set(keyOf(range), summary);
  return summary;
}

function sumUp(store: ResultStore, { loop, first, end }: RoundRange): RangeSummary {
  const rounds = roundsOf(store, loop).slice(first, end);
  const failed = rounds.filter((round) => store.status(round) === 'FAIL');
  const lastStatus = store.status(rounds.at(-1) ?? loop);
  const anyPassed = rounds.some((round) => store.status(round) === 'PASS');
  return {
    title: `Rounds ${formatCount(first + 1)} to ${formatCount(end)}`,
    status: lastStatus && (failed.length > 0 ? 'FAIL' : anyPassed ? 'PASS' : lastStatus),
    failed,
    elapsed: rounds.reduce((sum, round) => sum + store.elapsed(round), 0),
  };
}
