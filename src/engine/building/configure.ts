/** Applies the run's options to the suite that its files gave. */

import { withMetadata } from '../../results/metadata';
import { describeSelection, hasTests, type Selection, selectTests, withChangedTags } from '../../results/selection';
import { escapeCell } from '../../syntax/escapes';
import { DataError } from '../errors';
import type { Suite } from '../model';
import { type Disk, readDocOption, readMetadataOption } from '../options/option-paths';
import type { RunOptions, TestPlace } from '../options/run-options';
import { commonMode, modesIn, withMode } from './execution-mode';
import { randomized } from './randomize';
import { type ReadResult, withEarlierFailures } from './rerun';
import { combinedName } from './suite-name';

/** A top-level suite with no name is named after the children that the selection leaves. */
export function configureSuite(built: Suite, options: RunOptions, disk: Disk, readResult?: ReadResult): Suite {
  const ownName = options.name || built.name;
  const metadata = options.metadata.map((text) => readMetadataOption(text, disk));
  const described: Suite = {
    ...built,
    name: ownName || combinedName(built.suites),
    doc: options.doc ? asCell(readDocOption(options.doc, disk)) : built.doc,
    metadata: withMetadata(
      built.metadata,
      metadata.map(([name, value]) => [name, asCell(value)]),
    ),
  };
  const selected = select(described, options, withEarlierFailures(options, disk, readResult));
  const tagged = withChangedTags(selected, options.setTags);
  const shuffled = randomized(tagged, options);
  const named = { ...shuffled, name: ownName || combinedName(shuffled.suites) };
  return withMode(named, options.rpa ?? commonMode(named) ?? false);
}

/** The run resolves documentation as it does data, but text from the command line is literal. */
function asCell(text: string): string {
  return escapeCell(text.trim());
}

function select(suite: Suite, options: RunOptions, names: Pick<Selection, 'tests' | 'suites'>): Suite {
  const selection = { include: options.include, exclude: options.exclude, ...names };
  const selected = selectTests(options.place ? onlyAt(options.place, suite) : suite, selection);
  if (options.runEmptySuite || hasTests(selected)) return selected;
  const modes = options.rpa === undefined ? modesIn(suite) : new Set([options.rpa]);
  const kind = modes.size !== 1 ? 'tests or tasks' : modes.has(true) ? 'tasks' : 'tests';
  throw new DataError(`Suite '${suite.name}' contains no ${kind}${describeSelection(selection)}.`);
}

function onlyAt(place: TestPlace, suite: Suite): Suite {
  return {
    ...suite,
    tests: suite.tests.filter(({ source, line }) => source === place.source && line === (place.line ?? line)),
    suites: suite.suites.map((child) => onlyAt(place, child)).filter(hasTests),
  };
}
