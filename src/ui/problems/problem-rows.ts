import type { Diagnostic, Severity } from '../../language/protocol';
import { sortPaths } from '../../project/file-paths';
import type { AnalysisState } from '../editor/analysis/analysis-store';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'hint'];

export interface Problem extends Diagnostic {
  readonly kind: 'problem';
  readonly key: string;
  readonly path: string;
}

export interface ProblemFile {
  readonly kind: 'file';
  readonly key: string;
  readonly path: string;
  readonly problems: readonly Problem[];
}

/** The files that have problems. In each, the gravest come first, and then they go by line. */
export function groupProblems(checked: AnalysisState['checked']): ProblemFile[] {
  return sortPaths([...checked.keys()]).flatMap((path): ProblemFile[] => {
    const sorted = checked.get(path)?.diagnostics.toSorted(compareProblems) ?? [];
    // Keyed by position in the list, so that fixing one selects the next.
    const problems = sorted.map(
      (each, index): Problem => ({ ...each, kind: 'problem', key: `${index}:${path}`, path }),
    );
    return problems.length > 0 ? [{ kind: 'file', key: `file:${path}`, path, problems }] : [];
  });
}

function compareProblems(first: Diagnostic, second: Diagnostic): number {
  return (
    SEVERITIES.indexOf(first.severity) - SEVERITIES.indexOf(second.severity) ||
    first.range.start.line - second.range.start.line ||
    first.range.start.column - second.range.start.column
  );
}

/** Only the severities that occur. */
export function countProblems(checked: AnalysisState['checked']): (readonly [Severity, number])[] {
  const all = [...checked.values()].flatMap(({ diagnostics }) => diagnostics);
  return SEVERITIES.map(
    (severity) => [severity, all.filter((each) => each.severity === severity).length] as const,
  ).filter(([, count]) => count > 0);
}
