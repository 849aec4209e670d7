/** Rows that stand alone: calls, variable definitions, RETURN, BREAK and CONTINUE. */
import { listItems } from '../text/wording';
import { splitFromEquals } from './escapes';
import { optionErrors, takeOptions } from './options';
import { type Row, setType, type Token, textsOf } from './tokens';
import type {
  CallNode,
  InvalidNode,
  LoopControlNode,
  ReturnNode,
  Statement,
  TemplateArgumentsNode,
  VariableRow,
  VarNode,
} from './tree';
import { type AssignOptions, isAssign, isDictVariable } from './variables';

export const NO_ERRORS: readonly string[] = [];

/** Where a step stands, which decides what it may be. */
export interface Place {
  readonly owner: 'test' | 'keyword';
  readonly templated: boolean;
  /** How many blocks are around it. */
  readonly depth: number;
  readonly inLoop: boolean;
  /** Directly in a FINALLY branch. */
  readonly inFinally: boolean;
}

export type SimpleStep = CallNode | TemplateArgumentsNode | VarNode | ReturnNode | LoopControlNode | InvalidNode;

export function readSimpleStep(cells: Row, place: Place): SimpleStep {
  const [{ text, line }] = cells;
  switch (text) {
    case 'VAR':
      return readVar(cells);
    case 'RETURN':
      return place.depth > 0 || place.owner === 'keyword' ? readReturn(cells, place) : misplaced(cells);
    case 'BREAK':
    case 'CONTINUE':
      return place.depth > 0 ? readLoopControl(cells, place) : misplaced(cells);
    case 'ELSE':
    case 'ELSE IF':
    case 'EXCEPT':
    case 'FINALLY':
    case 'END':
      return misplaced(cells);
    default:
      return place.templated ? { kind: 'template-arguments', cells, line, errors: NO_ERRORS } : readCall(cells);
  }
}

const ANY_TARGET: AssignOptions = { allowAssignMark: true, allowNested: true, allowItems: true };

/** How many cells at the start of a row are variables to assign to. */
export function countAssigned(cells: readonly Token[]): number {
  const count = cells.findIndex(({ text }) => text[1] !== '{' || !isAssign(text, ANY_TARGET));
  return count < 0 ? cells.length : count;
}

/** A row such as `END`, which is a marker and nothing more. */
export function readBareMarker(cells: Row): Statement {
  const [marker, ...surplus] = cells;
  marker.type = 'control';
  const errors =
    surplus.length === 0
      ? NO_ERRORS
      : [`${marker.text} does not accept arguments, got ${listItems(textsOf(surplus))}.`];
  return { cells, line: marker.line, errors };
}

export function invalidStep(cells: Row, error: string): InvalidNode {
  cells[0].type = 'error';
  return { kind: 'invalid', cells, line: cells[0].line, errors: [error], values: cells };
}

export function readVariableRow(cells: Row): VariableRow {
  const [name] = cells;
  name.type = 'assign';
  const [values, { separator }] = takeOptions(cells.slice(1), name.text.startsWith('$') ? ['separator'] : []);
  return {
    kind: 'variable',
    cells,
    line: name.line,
    errors: definitionErrors(name.text, values),
    name,
    values,
    separator,
  };
}

function misplaced(cells: Row): InvalidNode {
  return invalidStep(cells, `${cells[0].text} is not allowed in this context.`);
}

function readCall(cells: Row): CallNode {
  const count = countAssigned(cells);
  const assign = cells.slice(0, count);
  const name = cells[count];
  setType(assign, 'assign');
  if (name) name.type = 'keyword';
  return { kind: 'call', cells, line: cells[0].line, errors: NO_ERRORS, assign, name, args: cells.slice(count + 1) };
}

function readVar(cells: Row): VarNode {
  const [marker, name, ...rest] = cells;
  marker.type = 'control';
  if (name) name.type = 'assign';
  const [values, options] = takeOptions(rest, name?.text.startsWith('$') ? ['scope', 'separator'] : ['scope']);
  const errors = [...definitionErrors(name?.text ?? '', values), ...optionErrors('VAR', options)];
  return {
    kind: 'var',
    cells,
    line: marker.line,
    errors,
    name,
    values,
    scope: options.scope,
    separator: options.separator,
  };
}

function definitionErrors(name: string, values: readonly Token[]): readonly string[] {
  if (!isAssign(name, { allowAssignMark: true, allowNested: true })) return [`Invalid variable name '${name}'.`];
  if (!name.startsWith('&')) return NO_ERRORS;
  const rule = "Items must use 'name=value' syntax or be dictionary variables themselves.";
  return textsOf(values)
    .filter((item) => splitFromEquals(item)[1] === undefined && !isDictVariable(item))
    .map((item) => `Invalid dictionary variable item '${item}'. ${rule}`);
}

function readReturn(cells: Row, place: Place): ReturnNode {
  const [marker, ...values] = cells;
  marker.type = 'control';
  const errors: string[] = [];
  if (place.owner !== 'keyword') errors.push('RETURN can only be used inside a user keyword.');
  if (place.inFinally) errors.push('RETURN cannot be used in FINALLY branch.');
  return { kind: 'return', cells, line: marker.line, errors, values };
}

function readLoopControl(cells: Row, place: Place): LoopControlNode {
  const [{ text, line }] = cells;
  const errors = [...readBareMarker(cells).errors];
  if (!place.inLoop) errors.push(`${text} can only be used inside a loop.`);
  if (place.inFinally) errors.push(`${text} cannot be used in FINALLY branch.`);
  return { kind: text === 'BREAK' ? 'break' : 'continue', cells, line, errors };
}
