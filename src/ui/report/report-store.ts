import { create } from 'zustand';
import type { Status } from '../../results/events';
import { normalizeName } from '../../text/normalize';
import type { TestOutcome } from '../outputs/baseline';
import { useShownResult } from '../outputs/shown-result';
import type { TimeSpan } from './timeline-bars';

export interface Sorting {
  readonly column: string;
  readonly descending: boolean;
}

/** What the report remembers while the user is away in the log. */
interface ReportState {
  readonly text: string;
  readonly status: Status | 'ANY';
  /** By the name of the table. */
  readonly sortings: Readonly<Record<string, Sorting>>;
  /** Absent while the timeline shows the whole run. */
  readonly view: TimeSpan | undefined;
  readonly scrollTop: number;
}

export const useReport = create<ReportState>(() => ({
  text: '',
  status: 'ANY',
  sortings: {},
  view: undefined,
  scrollTop: 0,
}));

useShownResult.subscribe(({ result }, before) => {
  if (result !== before.result) useReport.setState({ text: '', status: 'ANY', view: undefined, scrollTop: 0 });
});

export function setSorting(table: string, sorting: Sorting): void {
  useReport.setState(({ sortings }) => ({ sortings: { ...sortings, [table]: sorting } }));
}

/** The tests with this status that have each word of `text` in their name, suite, tags or message. */
export function filterTests(tests: readonly TestOutcome[], text: string, status: Status | 'ANY'): TestOutcome[] {
  const words = text
    .split(/\s+/)
    .map(normalizeName)
    .filter((word) => word !== '');
  return tests.filter((test) => {
    if (status !== 'ANY' && test.status !== status) return false;
    if (words.length === 0) return true;
    const searched = normalizeName([test.suite, test.name, ...test.tags, test.message].join('.'));
    return words.every((word) => searched.includes(word));
  });
}
