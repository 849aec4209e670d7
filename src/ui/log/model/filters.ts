import { MESSAGE_LEVELS } from '../../../results/codes';
import type { MessageLevel, Status } from '../../../results/events';
import { NO_ROW, type ResultStore, type Row } from '../../../results/store/result-store';
import { matchesTagPattern } from '../../../text/tags';

export interface LogFilters {
  /** Hides every suite, test and step that did not fail. */
  readonly failuresOnly: boolean;
  readonly testStatus: Status | 'ANY';
  readonly tagPattern: string;
  /** The least level of the messages shown. */
  readonly level: MessageLevel;
  readonly hideNotRun: boolean;
}

export const NO_FILTERS: LogFilters = {
  failuresOnly: false,
  testStatus: 'ANY',
  tagPattern: '',
  level: 'TRACE',
  hideNotRun: false,
};

export const STATUS_OPTIONS = [
  { value: 'ANY', label: 'Any status' },
  { value: 'FAIL', label: 'Failed' },
  { value: 'PASS', label: 'Passed' },
  { value: 'SKIP', label: 'Skipped' },
] as const;

/** The pattern that matches just this tag, even one such as `IMPORTANT` or `a*`. */
export function literalTagPattern(tag: string): string {
  return tag
    .replace(/AND|OR|NOT/g, (operator) => operator.toLowerCase())
    .replace(/[[*?]/g, '[$&]')
    .replaceAll('&', '?');
}

export function isFiltering({ failuresOnly, testStatus, tagPattern, level, hideNotRun }: LogFilters): boolean {
  return failuresOnly || hideNotRun || testStatus !== 'ANY' || level !== 'TRACE' || tagPattern.trim() !== '';
}

export type RowTest = (row: Row) => boolean;

/** Whether a row passes the filters, given that its parent does. What is still running has no status to object to. */
export function createRowFilter(store: ResultStore, filters: LogFilters): RowTest {
  if (!isFiltering(filters)) return () => true;
  const { failuresOnly, testStatus, hideNotRun } = filters;
  const tagPattern = filters.tagPattern.trim();
  const leastLevel = MESSAGE_LEVELS.indexOf(filters.level);
  const choosesTests = failuresOnly || testStatus !== 'ANY' || tagPattern !== '';

  const passes: RowTest = (row) => {
    const node = store.node(row);
    if (!node) return MESSAGE_LEVELS.indexOf(store.level(row) ?? 'INFO') >= leastLevel;
    if (node.type === 'SUITE') return !choosesTests || store.rowsWithin(store.tests, row).some(passes);
    if (node.type === 'TEST' && tagPattern !== '' && !matchesTagPattern(node.tags, tagPattern)) return false;
    const status = store.status(row);
    if (status === undefined) return true;
    if (node.type === 'TEST' && testStatus !== 'ANY' && status !== testStatus) return false;
    return failuresOnly ? status === 'FAIL' : !(hideNotRun && status === 'NOT RUN');
  };
  return passes;
}

const SHOWN = 1;
const HIDDEN = 2;

/** Whether a row and all those around it pass the filters. */
export function createPathFilter(store: ResultStore, filters: LogFilters): RowTest {
  if (!isFiltering(filters)) return () => true;
  const passes = createRowFilter(store, filters);
  const verdicts = new Uint8Array(store.size);
  return (row) => {
    const unjudged: Row[] = [];
    let step = row;
    for (; step !== NO_ROW && !verdicts[step]; step = store.parent(step)) unjudged.push(step);
    let isShown = step === NO_ROW || verdicts[step] === SHOWN;
    for (const below of unjudged.reverse()) {
      isShown &&= passes(below);
      verdicts[below] = isShown ? SHOWN : HIDDEN;
    }
    return isShown;
  };
}
