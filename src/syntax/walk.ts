import type { FileSetting, SourceFile, StepNode } from './tree';

/** The steps directly inside a block, over all its branches. */
export function childSteps(step: StepNode): readonly StepNode[] {
  if ('branches' in step) return step.branches.flatMap((branch) => branch.body);
  return 'body' in step ? step.body : [];
}

/** Visits every step in file order, a block before what is in it. */
export function walkSteps(body: readonly StepNode[], visit: (step: StepNode) => void): void {
  for (const step of body) {
    visit(step);
    walkSteps(childSteps(step), visit);
  }
}

export function settingsOf({ sections }: SourceFile): FileSetting[] {
  return sections.flatMap((section) => (section.kind === 'settings' ? section.body : []));
}
