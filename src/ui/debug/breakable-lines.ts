import { lastLineOf, listRows, type Row, unitsOf } from '../../language/analysis/rows';
import type { ParseOptions } from '../../syntax/parse';
import { parse } from '../../syntax/parse';

/** The line where a run can pause for a breakpoint that is asked for on `line`. Between steps, that is the next one. */
export function breakableLine(text: string, line: number, options: ParseOptions): number | undefined {
  const tree = parse(text, options);
  const unit = unitsOf(tree).find((definition) => definition.line <= line && line <= definition.endLine);
  const statements = listRows(tree)
    .filter((row) => row.within.unit === unit && isRun(row))
    .map(({ statement }) => statement)
    .sort((first, second) => first.line - second.line);
  const next = statements.find((statement) => lastLineOf(statement) >= line);
  return next && (unit || next.line <= line) ? next.line : undefined;
}

function isRun({ node, statement, within }: Row): boolean {
  if (node.kind === 'setting') return /(Setup|Teardown)$/.test(node.name);
  return within.unit !== undefined && node.kind !== 'documentation' && !('end' in node && node.end === statement);
}
