/** Edits that add something to the right section of a file, making the section if there is none. */
import { type Document, endOfLine, lineAt, linesOf } from './analysis/document';
import { lastLineOf } from './analysis/rows';
import type { Position, TextEdit } from './protocol';
import { insertAt, SEPARATOR } from './ranges';

export function addSetting(document: Document, name: string, value: string): TextEdit {
  const { tree, lineEnd } = document;
  const setting = name + SEPARATOR + value;
  const section = tree.sections.find((candidate) => candidate.kind === 'settings');
  if (section?.kind !== 'settings') {
    const line = tree.sections[0]?.header.line ?? 1;
    return insertAt({ line, column: 1 }, ['*** Settings ***', setting, '', ''].join(lineEnd));
  }
  const after = section.body.findLast(({ kind }) => kind === 'import') ?? section.body.at(-1) ?? section.header;
  return insertAt(endOfLine(document, lastLineOf(after)), lineEnd + setting);
}

/** `nameAt` is where the name stands once this edit alone is made. */
export function addKeyword(
  document: Document,
  name: string,
  body: readonly string[],
): { edit: TextEdit; nameAt: Position } {
  const { sections } = document.tree;
  const index = sections.findLastIndex(({ kind }) => kind === 'keywords');
  let line = (index < 0 ? undefined : sections[index + 1]?.header.line) ?? linesOf(document).length + 1;
  do line--;
  while (line > 1 && lineAt(document, line).trim() === '');
  const lead = index < 0 ? ['', '', '*** Keywords ***'] : sections[index]?.header.line === line ? [''] : ['', ''];
  const text = [...lead, name, ...body.map((step) => (step === '' ? '' : SEPARATOR + step))].join(document.lineEnd);
  return { edit: insertAt(endOfLine(document, line), text), nameAt: { line: line + lead.length, column: 1 } };
}
