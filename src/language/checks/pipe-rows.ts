import { type Document, lineAt } from '../analysis/document';
import type { CodeAction, Diagnostic, TextEdit } from '../protocol';
import { SEPARATOR } from '../ranges';

/** Fixes are written with spaces. On a pipe-separated line they get pipes, and those that add steps are not offered. */
export function fitToPipes(document: Document, diagnostic: Diagnostic): Diagnostic {
  const hasPipes = (line: number): boolean => /^\|(\s|$)/.test(lineAt(document, line));
  if (diagnostic.fixes.length === 0 || !hasPipes(diagnostic.range.start.line)) return diagnostic;
  const addsLines = ({ text }: TextEdit): boolean => text.includes(document.lineEnd);
  const isAboutSteps = diagnostic.code === 'old-syntax' || diagnostic.code === 'missing-end';
  const fits = ({ edits }: CodeAction): boolean =>
    diagnostic.code !== 'unindented' && !(isAboutSteps && (edits.length > 1 || edits.some(addsLines)));
  const withPipes = (edit: TextEdit): TextEdit =>
    addsLines(edit) || !hasPipes(edit.range.start.line)
      ? edit
      : { ...edit, text: edit.text.replaceAll(SEPARATOR, ' | ') };
  return {
    ...diagnostic,
    fixes: diagnostic.fixes.filter(fits).map((fix) => ({ ...fix, edits: fix.edits.map(withPipes) })),
  };
}
