import type { ResultNode } from './events';

/** No run nests this deep, so input that does is refused before it can exhaust a stack. */
export const MAX_DEPTH = 5000;
export const MAX_SUITE_DEPTH = 200;

/** Suites and tests lie directly in suites, and steps lie anywhere below the root. */
export function mayContain(parent: ResultNode['type'] | undefined, child: ResultNode['type']): boolean {
  if (parent === undefined) return child === 'SUITE';
  return parent === 'SUITE' || (child !== 'SUITE' && child !== 'TEST');
}

const STEP_TYPES: ReadonlySet<string> = new Set<ResultNode['type']>([
  ...(['KEYWORD', 'SETUP', 'TEARDOWN', 'FOR', 'WHILE', 'ITERATION', 'GROUP', 'VAR'] as const),
  ...(['IF/ELSE ROOT', 'IF', 'ELSE IF', 'ELSE', 'TRY/EXCEPT ROOT', 'TRY', 'EXCEPT', 'FINALLY'] as const),
  ...(['RETURN', 'BREAK', 'CONTINUE', 'ERROR'] as const),
]);

export function isStepType(type: string): type is ResultNode['type'] {
  return STEP_TYPES.has(type);
}
