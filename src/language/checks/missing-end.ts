import type { Block, StepNode } from '../../syntax/tree';
import { childSteps } from '../../syntax/walk';
import { type Document, endOfLine, indentationAt, lineAt, rangeOfLines } from '../analysis/document';
import type { Row } from '../analysis/rows';
import { EXPLANATIONS } from '../explanations';
import type { Diagnostic } from '../protocol';
import { insertAt, quickFix } from '../ranges';
import { finding } from './finding';

export function explainMissingEnd(document: Document, row: Row, block: StepNode & Block, message: string): Diagnostic {
  const { line } = findCulprit(block);
  const indentation = indentationAt(document, line);
  const last = lastIndentedLine(document, line, row.within.unit?.endLine ?? line);
  const fix = quickFix('Add END', insertAt(endOfLine(document, last), `${document.lineEnd}${indentation}END`));
  const advice = { explanation: EXPLANATIONS.missingEnd, fixes: [fix] };
  return finding('error', 'missing-end', rangeOfLines(document, block.line), message, advice);
}

/** An inner block without an END takes that of the block around it, which shows in the END's indentation. */
function findCulprit(block: StepNode & Block): StepNode & Block {
  for (const step of childSteps(block)) {
    if ('end' in step && (step.end?.cells[0]?.column ?? Infinity) < (step.cells[0]?.column ?? 0))
      return findCulprit(step);
  }
  return block;
}

/** Where the block ends by its indentation. One that is not indented at all runs to `limit`. */
function lastIndentedLine(document: Document, header: number, limit: number): number {
  const margin = indentationAt(document, header).length;
  let last = header;
  for (let line = header + 1; line <= limit; line++) {
    const text = lineAt(document, line).trim();
    if (text === '' || text.startsWith('#')) continue;
    const depth = indentationAt(document, line).length;
    if (depth > margin || text.startsWith('...') || (depth === margin && /^(ELSE|EXCEPT|FINALLY)\b/.test(text)))
      last = line;
    else return last === header ? limit : last;
  }
  return last;
}
