/** The rows that open a block or one of its branches. */
import { collapseWhitespace } from '../text/normalize';
import { listItems } from '../text/wording';
import { type OptionName, optionErrors, takeOptions } from './options';
import { countAssigned, readBareMarker } from './statements';
import { type Row, setType, type Token, textsOf } from './tokens';
import type { ForNode, GroupNode, IfBranchNode, TryBranchNode, WhileNode } from './tree';
import { isScalarAssign } from './variables';

export type Header<Node> = Omit<Node, 'body' | 'end'>;
type Flavor = NonNullable<ForNode['flavor']>;

const FLAVORS: readonly Flavor[] = ['IN', 'IN RANGE', 'IN ENUMERATE', 'IN ZIP'];
const FLAVOR_OPTIONS: Partial<Record<Flavor, OptionName[]>> = { 'IN ENUMERATE': ['start'], 'IN ZIP': ['mode', 'fill'] };

/** Whether the row starts a block that needs an END. */
export function opensBlock(cells: Row): boolean {
  const { text } = cells[0];
  return (
    text === 'FOR' || text === 'WHILE' || text === 'TRY' || text === 'GROUP' || (text === 'IF' && cells.length <= 2)
  );
}

/** Whether the row is `IF`, perhaps after variables to assign to. */
export function startsWithIf(cells: Row): boolean {
  return cells.some(({ text }) => text === 'IF') && cells[countAssigned(cells)]?.text === 'IF';
}

export function isElseIf({ text }: Token): boolean {
  return text.startsWith('ELSE') && collapseWhitespace(text) === 'ELSE IF';
}

export function readForHeader(cells: Row): Header<ForNode> {
  const [marker, ...rest] = cells;
  const index = rest.findIndex((cell) => flavorOf(cell) !== undefined);
  const separator = rest[index];
  const flavor = separator && flavorOf(separator);
  const assign = separator ? rest.slice(0, index) : rest;
  const [values, options] = takeOptions(rest.slice(assign.length + 1), (flavor && FLAVOR_OPTIONS[flavor]) ?? []);
  setType(separator ? [marker, separator] : [marker], 'control');
  setType(assign, 'assign');
  const errors = [...forErrors(assign, flavor, values), ...optionErrors('FOR', options)];
  const { start, mode, fill } = options;
  return { kind: 'for', cells, line: marker.line, errors, assign, flavor, values, start, mode, fill };
}

function flavorOf({ text }: Token): Flavor | undefined {
  return text.startsWith('IN') ? FLAVORS.find((flavor) => flavor === collapseWhitespace(text)) : undefined;
}

function forErrors(assign: readonly Token[], flavor: Flavor | undefined, values: readonly Token[]): string[] {
  const errors = assign.length === 0 ? ['FOR loop has no variables.'] : [];
  if (!flavor) return [...errors, "FOR loop has no 'IN' or other valid separator."];
  for (const { text } of assign) {
    if (!isScalarAssign(text)) errors.push(`Invalid FOR loop variable '${text}'.`);
  }
  if (values.length === 0) errors.push('FOR loop has no values.');
  return errors;
}

export function readWhileHeader(cells: Row): Header<WhileNode> {
  const [marker, ...rest] = cells;
  const [conditions, options] = takeOptions(rest, ['limit', 'on_limit', 'on_limit_message']);
  const { limit, on_limit: onLimit, on_limit_message: onLimitMessage } = options;
  marker.type = 'control';
  setType(conditions, 'condition');
  const errors: string[] = [];
  if (conditions.length > 1) {
    errors.push(
      `WHILE accepts only one condition, got ${conditions.length} conditions ${listItems(textsOf(conditions))}.`,
    );
  }
  if (onLimit && !limit) errors.push("WHILE option 'on_limit' cannot be used without 'limit'.");
  errors.push(...optionErrors('WHILE', options));
  return {
    kind: 'while',
    cells,
    line: marker.line,
    errors,
    condition: joinCells(conditions),
    limit,
    onLimit,
    onLimitMessage,
  };
}

export function readGroupHeader(cells: Row): Header<GroupNode> {
  const [marker, ...names] = cells;
  marker.type = 'control';
  const errors: string[] = [];
  if (names.length > 1) {
    errors.push(`GROUP accepts only one argument as name, got ${names.length} arguments ${listItems(textsOf(names))}.`);
  }
  return { kind: 'group', cells, line: marker.line, errors, name: joinCells(names) ?? '' };
}

/** An `IF`, `ELSE IF` or `ELSE` row. The first `assigned` cells are the variables of an inline IF. */
export function readIfHeader(cells: Row, assigned = 0): Header<IfBranchNode> {
  if (cells[0].text === 'ELSE') {
    const { line, errors } = readBareMarker(cells);
    return { cells, line, errors, type: 'ELSE', condition: undefined };
  }
  const type = isElseIf(cells[0]) ? 'ELSE IF' : 'IF';
  const conditions = cells.slice(assigned + 1);
  setType(cells.slice(0, assigned), 'assign');
  setType(cells.slice(assigned, assigned + 1), 'control');
  setType(conditions, 'condition');
  const errors: string[] = [];
  if (conditions.length === 0) errors.push(`${assigned > 0 ? 'INLINE IF' : type} must have a condition.`);
  if (conditions.length > 1) {
    errors.push(`${type} cannot have more than one condition, got ${listItems(textsOf(conditions))}.`);
  }
  return { cells, line: cells[0].line, errors, type, condition: joinCells(conditions) };
}

export function readTryHeader(cells: Row, type: TryBranchNode['type']): Header<TryBranchNode> {
  if (type !== 'EXCEPT') {
    const { line, errors } = readBareMarker(cells);
    return { cells, line, errors, type, patterns: [], patternType: undefined, assign: undefined };
  }
  const [marker, ...rest] = cells;
  const index = rest.findIndex(({ text }) => text === 'AS');
  const [patterns, options] = takeOptions(index < 0 ? rest : rest.slice(0, index), ['type']);
  const assigned = index < 0 ? [] : rest.slice(index + 1).filter(({ text }) => text !== 'AS');
  setType([marker, ...rest.filter(({ text }) => text === 'AS')], 'control');
  setType(assigned, 'assign');
  const errors = [...(index < 0 ? [] : exceptAsErrors(assigned)), ...optionErrors('EXCEPT', options)];
  return { cells, line: marker.line, errors, type, patterns, patternType: options.type, assign: assigned[0] };
}

function exceptAsErrors([variable, surplus]: readonly Token[]): string[] {
  if (!variable) return ['EXCEPT AS requires a value.'];
  if (surplus) return ['EXCEPT AS accepts only one value.'];
  return isScalarAssign(variable.text) ? [] : [`EXCEPT AS variable '${variable.text}' is invalid.`];
}

function joinCells(cells: readonly Token[]): string | undefined {
  return cells.length === 0 ? undefined : textsOf(cells).join(', ');
}
