/** What can be wrong with the shape of a block, in the order that Robot Framework lists it. */
import type { Token } from './tokens';
import type { IfBranchNode, Statement, StepNode, TryBranchNode } from './tree';
import { childSteps } from './walk';

type Branch = IfBranchNode | TryBranchNode;

export function emptyErrors(what: string, body: readonly StepNode[]): string[] {
  return body.length === 0 ? [`${what} cannot be empty.`] : [];
}

/** Extends `header` in place: spreading it into an object with more fields is many times slower. */
export function completeBranch<Header extends Omit<Branch, 'body'>>(
  header: Header,
  body: StepNode[],
): Header & { body: StepNode[] } {
  const errors = header.errors.concat(emptyErrors(`${header.type} branch`, body));
  return Object.assign(header, { errors, body });
}

export function unclosedErrors(what: string, end: Statement | undefined): string[] {
  return end ? [] : [`${what} must have closing END.`];
}

export function templateErrors(what: string, body: readonly StepNode[]): string[] {
  return hasTemplateArguments(body) ? [`${what} does not support templates.`] : [];
}

function hasTemplateArguments(body: readonly StepNode[]): boolean {
  return body.some((step) => step.kind === 'template-arguments' || hasTemplateArguments(childSteps(step)));
}

/** Errors of the structure as a whole come after those of its first branch. */
export function gatherErrors(
  branches: readonly Branch[],
  whole: readonly string[],
  end: Statement | undefined,
): string[] {
  const errors = branches.flatMap((branch, index) => (index === 0 ? branch.errors.concat(whole) : branch.errors));
  return end ? errors.concat(end.errors) : errors;
}

export function ifOrderErrors(branches: readonly IfBranchNode[]): string[] {
  const firstElse = branches.findIndex(({ type }) => type === 'ELSE');
  if (firstElse < 0) return [];
  const lateTypes = new Set(branches.slice(firstElse + 1).map(({ type }) => type));
  return [...lateTypes].map((type) => (type === 'ELSE' ? 'Only one ELSE allowed.' : 'ELSE IF not allowed after ELSE.'));
}

export function inlineIfErrors(branches: readonly IfBranchNode[], assign: readonly Token[]): string[] {
  const errors: string[] = [];
  for (const {
    body: [step],
  } of branches) {
    if (!step) continue;
    if (assign.length > 0 && step.kind !== 'call')
      errors.push('Inline IF with assignment can only contain keyword calls.');
    if ('assign' in step && step.assign.length > 0) errors.push('Inline IF branches cannot contain assignments.');
    if (step.kind === 'if') errors.push('Inline IF cannot be nested.');
  }
  return errors;
}

export function tryOrderErrors(branches: readonly TryBranchNode[]): string[] {
  const errors: string[] = [];
  const counts = { TRY: 0, EXCEPT: 0, ELSE: 0, FINALLY: 0 };
  let catchAlls = 0;
  for (const { type, patterns } of branches) {
    if (type === 'EXCEPT' && counts.ELSE > 0) errors.push('EXCEPT not allowed after ELSE.');
    if (type !== 'FINALLY' && counts.FINALLY > 0) errors.push(`${type} not allowed after FINALLY.`);
    if (patterns.length > 0 && catchAlls > 0) errors.push('EXCEPT without patterns must be last.');
    if (type === 'EXCEPT' && patterns.length === 0) catchAlls++;
    counts[type]++;
  }
  if (counts.FINALLY > 1) errors.push('Only one FINALLY allowed.');
  if (counts.ELSE > 1) errors.push('Only one ELSE allowed.');
  if (catchAlls > 1) errors.push('Only one EXCEPT without patterns allowed.');
  if (counts.EXCEPT + counts.FINALLY === 0) errors.push('TRY structure must have EXCEPT or FINALLY branch.');
  return errors;
}
