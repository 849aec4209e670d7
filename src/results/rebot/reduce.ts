import { MESSAGE_LEVELS } from '../codes';
import type { MessageLevel } from '../events';
import type { ResultStore } from '../store/result-store';
import { flattenKeywords } from './flatten-keywords';
import { Pruning } from './pruning';
import { removeKeywords } from './remove-keywords';

export interface Reductions {
  /** Values of `--flattenkeywords`. */
  readonly flattenKeywords?: readonly string[];
  /** Whether flattened steps lose their own arguments, as they do when Rebot reads XML. */
  readonly flatteningLosesArguments?: boolean;
  /** Values of `--removekeywords`. */
  readonly removeKeywords?: readonly string[];
  /** The lowest level of message to keep. */
  readonly logLevel?: MessageLevel | 'NONE';
}

/** A copy of the result with less in its steps, or `store` itself when nothing is asked for. */
export function reduceResult(store: ResultStore, reductions: Reductions): ResultStore {
  const { flattenKeywords: flattened = [], removeKeywords: removed = [], logLevel = 'TRACE' } = reductions;
  if (flattened.length === 0 && removed.length === 0 && logLevel === 'TRACE') return store;
  const pruning = new Pruning(store);
  flattenKeywords(pruning, flattened, reductions.flatteningLosesArguments ?? false);
  removeKeywords(pruning, removed);
  const hidden = logLevel === 'NONE' ? MESSAGE_LEVELS : MESSAGE_LEVELS.slice(0, MESSAGE_LEVELS.indexOf(logLevel));
  for (let row = 0; row < store.size; row++) {
    const level = store.level(row);
    if (level && hidden.includes(level)) pruning.drop(row);
  }
  return pruning.toStore();
}
