import { EXPLANATIONS } from '../explanations';
import type { CodeAction, Diagnostic, DiagnosticCode, Range, Severity } from '../protocol';
import { quickFix, SEPARATOR } from '../ranges';

export interface Advice {
  readonly explanation?: string;
  readonly fixes?: readonly CodeAction[];
}

export function finding(
  severity: Severity,
  code: DiagnosticCode,
  range: Range,
  message: string,
  { explanation, fixes = [] }: Advice = {},
): Diagnostic {
  return { range, severity, code, message, explanation, fixes };
}

/** For one cell that was meant to be `cells`. */
export function separateInto(range: Range, cells: readonly string[]): Advice {
  const text = cells.filter((cell) => cell !== '').join(SEPARATOR);
  return { explanation: EXPLANATIONS.singleSpace, fixes: [quickFix('Separate with four spaces', { range, text })] };
}

/** Splits at the spaces that are outside braces. */
export function splitWords(text: string): string[] {
  return text.match(/(?:\{[^{}]*\}|\S)+/g) ?? [];
}

/** Suggestions are costly, and past this many in one file nobody reads them. */
export const MAX_ADVISED = 25;
