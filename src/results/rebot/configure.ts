import { testOrTask } from '../../text/wording';
import type { SuiteNode, Timestamp } from '../events';
import { withMetadata } from '../metadata';
import { describeSelection, hasTests, type Selection, selectTests, withChangedTags } from '../selection';
import { RebotError } from './errors';
import { elapsedOf, type SuiteResult } from './suite-tree';

export interface SuiteChanges {
  readonly name?: string;
  readonly doc?: string;
  readonly metadata?: SuiteNode['metadata'];
  /** One written as `-pattern` removes tags. */
  readonly setTags?: readonly string[];
  readonly selection?: Selection;
  readonly allowEmpty?: boolean;
  readonly startTime?: Timestamp;
  readonly endTime?: Timestamp;
}

/** Tests are selected under the new name and by their old tags. Throws a `RebotError` when none is left. */
export function configureSuite(root: SuiteResult, changes: SuiteChanges): SuiteResult {
  const { selection, setTags = [] } = changes;
  const metadata = withMetadata(root.metadata, changes.metadata ?? []);
  const named = { ...root, name: changes.name || root.name, doc: changes.doc || root.doc, metadata };
  const selected = selection ? selectTests(named, selection) : named;
  if (!changes.allowEmpty && !hasTests(selected)) {
    const wanted = testOrTask('{test}s', root.rpa) + (selection ? describeSelection(selection) : '');
    throw new RebotError(`Suite '${selected.name}' contains no ${wanted}.`);
  }
  const filtered = selected === named ? named : withoutTimes(selected);
  return withTimes(withChangedTags(filtered, setTags), changes);
}

/** The times of the whole run say nothing about a part of it. */
function withoutTimes(suite: SuiteResult): SuiteResult {
  return { ...suite, time: undefined, elapsed: undefined, suites: suite.suites.map(withoutTimes) };
}

function withTimes(suite: SuiteResult, { startTime, endTime }: SuiteChanges): SuiteResult {
  const start = startTime ?? suite.time;
  const end = endTime ?? (suite.time === undefined ? undefined : suite.time + elapsedOf(suite));
  if (end === undefined) return { ...suite, time: start };
  if (start === undefined) return { ...suite, time: end - elapsedOf(suite) };
  return { ...suite, time: start, elapsed: end - start };
}
