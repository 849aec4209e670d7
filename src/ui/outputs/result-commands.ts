import { failedTestNames } from '../../results/rebot/failures';
import type { Command } from '../commands/command';
import { revealSource } from '../editor/reveal-source';
import { showResultTab } from '../layout/layout-store';
import { expandToDepth, focusLog, focusLogSearch, setFilters, useLog } from '../log/log-store';
import { showFailure } from '../log/use-failure-stepper';
import { runProject } from '../run/run-actions';
import { chooseBaseline, DOWNLOADS, downloadShownResult } from './files/output-actions';
import { useShownResult } from './shown-result';

export function rerunTests(patterns: readonly string[]): void {
  runProject(patterns.flatMap((pattern) => ['--test', pattern]));
}

function hasRows(): boolean {
  return Boolean(useShownResult.getState().result?.store.size);
}

function hasEnded(): boolean {
  return hasRows() && !useShownResult.getState().live;
}

/** An opened output is not about this project's tests. */
function testsToRerun(): string[] {
  const { result } = useShownResult.getState();
  return result && result.fileName === undefined && hasEnded() ? failedTestNames(result.store) : [];
}

function inLog(title: string, act: () => void): Command {
  return {
    title,
    isAvailable: hasRows,
    perform(): void {
      showResultTab('log');
      focusLog();
      act();
    },
  };
}

export const RESULT_COMMANDS = {
  rerunFailed: {
    title: 'Rerun the failed tests',
    isAvailable: () => testsToRerun().length > 0,
    perform: () => rerunTests(testsToRerun()),
  },
  searchLog: inLog('Search the log', focusLogSearch),
  nextFailure: inLog('Go to the next failure in the log', () => showFailure(1, revealSource)),
  previousFailure: inLog('Go to the previous failure in the log', () => showFailure(-1, revealSource)),
  failuresOnly: inLog('Failures only in the log: on or off', () =>
    setFilters({ failuresOnly: !useLog.getState().filters.failuresOnly }),
  ),
  expandLog: inLog('Expand the whole log', () => expandToDepth(Number.POSITIVE_INFINITY)),
  collapseLog: inLog('Collapse the whole log', () => expandToDepth(-1)),
  compareResults: {
    title: 'Compare with another output file',
    isAvailable: hasEnded,
    perform(): void {
      showResultTab('report');
      chooseBaseline();
    },
  },
  ...Object.fromEntries(
    DOWNLOADS.map(([kind, name]): [string, Command] => [
      `download-${kind}`,
      { title: `Download ${name}`, isAvailable: hasEnded, perform: () => downloadShownResult(kind, name) },
    ]),
  ),
} satisfies Record<string, Command>;
