/** The outline and the folds of a file. */
import type { Section } from '../../syntax/tree';
import { stripAssignMark } from '../../syntax/variables';
import { childSteps, walkSteps } from '../../syntax/walk';
import { type Document, endOfLine, lineAt, linesOf, rangeOfLines } from '../analysis/document';
import { lastLineOf, unitsOf } from '../analysis/rows';
import type { Fold, OutlineSymbol, Range } from '../protocol';
import { rangeOf } from '../ranges';

function sectionEnd(document: Document, index: number): number {
  let line = (document.tree.sections[index + 1]?.header.line ?? linesOf(document).length + 1) - 1;
  while (line > 1 && lineAt(document, line).trim() === '') line--;
  return line;
}

function wholeLines(document: Document, first: number, last: number): Range {
  return { start: { line: first, column: 1 }, end: endOfLine(document, last) };
}

export function outline(document: Document): OutlineSymbol[] {
  return document.tree.sections.map((section, index) => {
    const { line, cells } = section.header;
    const name = cells[0]?.text.replaceAll('*', '').trim() || '***';
    const range = wholeLines(document, line, Math.max(line, sectionEnd(document, index)));
    return {
      name,
      kind: 'section',
      range,
      nameRange: rangeOfLines(document, line),
      children: membersOf(document, section),
    };
  });
}

function membersOf(document: Document, section: Section): OutlineSymbol[] {
  return section.body.flatMap((node): OutlineSymbol[] => {
    if (node.kind !== 'test' && node.kind !== 'keyword' && node.kind !== 'variable' && node.kind !== 'import')
      return [];
    if (!node.name?.text.trim()) return [];
    const range = wholeLines(document, node.line, 'endLine' in node ? node.endLine : lastLineOf(node));
    const name = node.kind === 'variable' ? stripAssignMark(node.name.text) : node.name.text;
    return [{ name, kind: node.kind, range, nameRange: rangeOf(node.name), children: [] }];
  });
}

export function folds(document: Document): Fold[] {
  const found = document.tree.sections.map(({ header }, index) => ({
    startLine: header.line,
    endLine: sectionEnd(document, index),
  }));
  for (const unit of unitsOf(document.tree)) {
    found.push({ startLine: unit.line, endLine: unit.endLine });
    walkSteps(unit.body, (step) => {
      if (!('end' in step) || (step.kind === 'if' && step.inline)) return;
      const starts = 'branches' in step ? step.branches.map(({ line }) => line) : [step.line];
      const end = step.end?.line ?? lastLineOf(childSteps(step).at(-1) ?? step) + 1;
      for (const [index, startLine] of starts.entries())
        found.push({ startLine, endLine: (starts[index + 1] ?? end) - 1 });
    });
  }
  for (const { node, statement } of document.rows) {
    if (!('end' in node)) found.push({ startLine: statement.line, endLine: lastLineOf(statement) });
  }
  return found.filter(({ startLine, endLine }) => endLine > startLine).sort((a, b) => a.startLine - b.startLine);
}
