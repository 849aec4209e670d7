import type { StepNode } from '../../syntax/tree';
import { childSteps } from '../../syntax/walk';
import { addKeyword } from '../additions';
import { builtInKey } from '../analysis/builtin-calls';
import { indentationAt, lineAt, rangeOfLines } from '../analysis/document';
import { lastLineOf, unitsOf } from '../analysis/rows';
import { lookUp, type Scope } from '../analysis/scope';
import { DYNAMIC, keyOf } from '../analysis/variable-definitions';
import { findMeaning, localsOf } from '../analysis/variable-scope';
import { variableUsesOf } from '../analysis/variable-uses';
import type { CodeAction, Range } from '../protocol';
import { comparePositions, SEPARATOR } from '../ranges';

/** Moves the selected steps to a new keyword, which takes the variables that they read and returns those they set. */
export function extractKeyword(scope: Scope, { start, end }: Range): CodeAction | undefined {
  const { document } = scope;
  const unit = unitsOf(document.tree).find(({ line, endLine }) => line < start.line && start.line <= endLine);
  if (!unit || comparePositions(start, end) === 0 || localsOf(scope, unit).has(DYNAMIC)) return undefined;
  const steps = selectedSteps(unit.body, start.line, end.column === 1 ? end.line - 1 : end.line);
  const [head, tail] = [steps[0], steps.at(-1)];
  if (!head || !tail || !steps.every((step) => isMovable(step, false))) return undefined;
  const [first, last] = [head.line, endOf(tail)];
  const isInside = (line: number): boolean => first <= line && line <= last;
  if (unit.settings.some(({ line }) => isInside(line)) || lineAt(document, first).startsWith('|')) return undefined;

  const inLoop = document.rows.some(({ node, within }) => node === head && within.inLoop);
  const uses = variableUsesOf(scope.workspace, document).filter((use) => use.unit === unit);
  const taken: string[] = [];
  const returned: string[] = [];
  for (const [key, definitions] of localsOf(scope, unit)) {
    const reads = uses.filter(({ name }) => keyOf(findMeaning(scope, unit, name)?.name ?? '') === key);
    const variable = `\${${definitions[0]?.name}}`;
    const isSetBefore = definitions.some(({ reach, cell }) => reach === 'argument' || cell.line < first);
    // A loop's own variables do not outlive it.
    const isSetInside = definitions.some(({ cell, row }) => isInside(cell.line) && row?.node.kind !== 'for');
    const isReadLater = reads.some(
      ({ cell, row }) => cell.line > last || row?.node.kind === 'setting' || (inLoop && isSetBefore),
    );
    if (isSetInside && isReadLater) returned.push(variable);
    if (isSetBefore && (reads.some(({ cell }) => isInside(cell.line)) || (isSetInside && isReadLater)))
      taken.push(variable);
  }

  let name = 'New Keyword';
  for (let number = 2; lookUp(scope, name).kind === 'found' && number < 100; number++) name = `New Keyword ${number}`;
  const margin = indentationAt(document, first).length;
  const lines = Array.from({ length: last - first + 1 }, (_, index) =>
    lineAt(document, first + index).slice(Math.min(margin, indentationAt(document, first + index).length)),
  );
  const row = (marker: string, cells: readonly string[]): string[] =>
    cells.length > 0 ? [[marker, ...cells].join(SEPARATOR)] : [];
  const { edit, nameAt } = addKeyword(document, name, [
    ...row('[Arguments]', taken),
    ...lines,
    ...row('RETURN', returned),
  ]);
  const assignment = returned.length > 0 ? `${returned.join(SEPARATOR)} =${SEPARATOR}` : '';
  const call = { range: rangeOfLines(document, first, last), text: assignment + [name, ...taken].join(SEPARATOR) };
  const renameAt = nameAt.line > last ? { ...nameAt, line: nameAt.line - (last - first) } : nameAt;
  return { title: 'Extract keyword', kind: 'refactor', edits: [call, edit], renameAt };
}

function endOf(step: StepNode): number {
  if ('end' in step && step.end) return lastLineOf(step.end);
  const inner = childSteps(step).at(-1);
  return inner ? endOf(inner) : lastLineOf(step);
}

/** The steps of one body that the lines cover. None when the lines cut through a block. */
function selectedSteps(body: readonly StepNode[], first: number, last: number): readonly StepNode[] {
  const touched = body.filter((step) => step.line <= last && endOf(step) >= first);
  if (touched.every((step) => !('end' in step) || (step.line >= first && endOf(step) <= last))) return touched;
  const [block] = touched;
  if (!block || touched.length > 1 || block.line >= first || endOf(block) <= last) return [];
  if (!('branches' in block)) return selectedSteps(childSteps(block), first, last);
  if (block.branches.some(({ line }) => first <= line && line <= last)) return [];
  return selectedSteps(childSteps(block), first, last);
}

function isMovable(step: StepNode, inLoop: boolean): boolean {
  if (step.errors.length > 0 || step.kind === 'return' || step.kind === 'template-arguments') return false;
  if (step.kind === 'break' || step.kind === 'continue') return inLoop;
  if (step.kind === 'call')
    return !/^returnfromkeyword|^runkeywordandreturn(if)?$|forloop/.test(builtInKey(step.name?.text ?? ''));
  return childSteps(step).every((child) => isMovable(child, inLoop || step.kind === 'for' || step.kind === 'while'));
}
