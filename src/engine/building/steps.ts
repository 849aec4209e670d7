/** The body of a test or a keyword, from its tree. */
import { textsOf } from '../../syntax/tokens';
import type { IfBranchNode, IfNode, StepNode } from '../../syntax/tree';
import { findVariables, stripAssignMark } from '../../syntax/variables';
import type { IfBranch, KeywordCall, Step } from '../model';
import { parseAssignment } from '../variables/assignment';
import { findDefinitionTypeError, findLoopVariableTypeError } from '../variables/validation';
import type { FileContext } from './file-context';

/** `template` reaches into FOR, IF and GROUP. WHILE and TRY do not support one, and fail before their rows run. */
export function buildSteps(nodes: readonly StepNode[], file: FileContext, template?: string): Step[] {
  return nodes.map((node) => buildStep(node, file, template));
}

function buildStep(node: StepNode, file: FileContext, template: string | undefined): Step {
  const { source, line, error } = file.place(node, variableErrors(node));
  const { text, cells } = file;
  switch (node.kind) {
    case 'call': {
      const name = text(node.name?.text ?? '');
      return { type: 'KEYWORD', source, line, name, args: cells(node.args), assign: cells(node.assign) };
    }
    case 'template-arguments':
      return { type: 'KEYWORD', source, line, ...applyTemplate(template ?? '', cells(node.cells)), assign: [] };
    case 'for':
      return {
        type: 'FOR',
        source,
        line,
        error,
        assign: cells(node.assign),
        flavor: node.flavor ?? 'IN',
        values: cells(node.values),
        start: text(node.start),
        mode: text(node.mode),
        fill: text(node.fill),
        body: buildSteps(node.body, file, template),
      };
    case 'while':
      return {
        type: 'WHILE',
        source,
        line,
        error,
        condition: text(node.condition),
        limit: text(node.limit),
        onLimit: text(node.onLimit),
        onLimitMessage: text(node.onLimitMessage),
        body: buildSteps(node.body, file),
      };
    case 'group':
      return { type: 'GROUP', source, line, error, name: text(node.name), body: buildSteps(node.body, file, template) };
    case 'if':
      return { type: 'IF/ELSE ROOT', source, line, error, branches: buildIfBranches(node, file, template) };
    case 'try': {
      const branches = node.branches.map((branch) => ({
        ...file.place({ line: branch.line }),
        type: branch.type,
        patterns: cells(branch.patterns),
        patternType: text(branch.patternType),
        assign: branch.assign?.text,
        body: buildSteps(branch.body, file),
      }));
      return { type: 'TRY/EXCEPT ROOT', source, line, error, branches };
    }
    case 'var':
      return {
        type: 'VAR',
        source,
        line,
        error,
        name: text(stripAssignMark(node.name?.text ?? '')),
        values: cells(node.values),
        scope: text(node.scope),
        separator: text(node.separator),
      };
    case 'return':
      return { type: 'RETURN', source, line, error, values: cells(node.values) };
    case 'break':
      return { type: 'BREAK', source, line, error };
    case 'continue':
      return { type: 'CONTINUE', source, line, error };
    case 'invalid':
      return { type: 'ERROR', source, line, error, values: cells(node.values) };
  }
}

function variableErrors(node: StepNode): (string | undefined)[] | undefined {
  if (node.kind === 'if') return [parseAssignment(textsOf(node.assign)).error];
  if (node.kind === 'var') return [findDefinitionTypeError(stripAssignMark(node.name?.text ?? ''))];
  return node.kind === 'for' && node.flavor
    ? node.assign.map(({ text }) => findLoopVariableTypeError(text))
    : undefined;
}

/** An inline IF that assigns does so on every path: without an ELSE of its own, it gets one that gives `None`. */
function buildIfBranches(node: IfNode, file: FileContext, template: string | undefined): IfBranch[] {
  const assign = file.cells(node.assign);
  const assigning = (step: Step): Step => (assign.length > 0 && step.type === 'KEYWORD' ? { ...step, assign } : step);
  const branches = node.branches.map((branch) => ({
    ...file.place({ line: branch.line }),
    type: branch.type,
    condition: file.text(branch.type === 'ELSE' ? surplusOf(branch) : branch.condition),
    body: buildSteps(branch.body, file, template).map(assigning),
  }));
  if (assign.length === 0 || branches.at(-1)?.type === 'ELSE') return branches;
  const place = file.place({ line: node.line });
  const call: KeywordCall = { ...place, type: 'KEYWORD', name: 'BuiltIn.Set Variable', args: ['${NONE}'], assign };
  return [...branches, { ...place, type: 'ELSE', body: [call] }];
}

/** The log shows the cells that an ELSE should not have as its condition. */
function surplusOf({ cells }: IfBranchNode): string | undefined {
  return textsOf(cells.slice(1)).join(', ') || undefined;
}

/** A row fills the variables in the template's name when there are exactly as many; otherwise it is the arguments. */
function applyTemplate(template: string, row: string[]): Pick<KeywordCall, 'name' | 'args'> {
  const slots = findVariables(template, { identifiers: '$' });
  if (slots.length === 0 || slots.length !== row.length) return { name: template, args: row };
  const filled = slots.map((slot, index) => template.slice(slots[index - 1]?.end ?? 0, slot.start) + row[index]);
  return { name: filled.join('') + template.slice(slots.at(-1)?.end), args: [] };
}
