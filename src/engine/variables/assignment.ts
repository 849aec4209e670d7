/** The variables before a keyword call, and how its return value is shared among them. */

import { findVariable, stripAssignMark } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import type { Mask } from '../../text/mask';
import { joinErrors } from '../../text/wording';
import { abridge } from '../../values/abridge';
import { entriesOf, PyDict } from '../../values/containers/dict';
import { isIterable, iterate, toList } from '../../values/iterate';
import { robotTypeName, safeStr } from '../../values/robot-view';
import { PyObject, type Value } from '../../values/value';
import { convert } from '../conversion/convert';
import { variableType } from '../conversion/variable-type';
import { VariableError } from '../errors';
import { assignTarget, type Target } from './targets';
import type { Variables } from './variables';

export interface Assignment {
  /** As written, less the `=`. */
  readonly names: readonly string[];
  readonly targets: readonly Target[];
  /** A syntax error, to be raised before the keyword runs. */
  readonly error: string | undefined;
}

const NO_ASSIGNMENT: Assignment = { names: [], targets: [], error: undefined };

export function parseAssignment(assign: readonly string[]): Assignment {
  const [first] = assign;
  if (first === undefined) return NO_ASSIGNMENT;
  return assign.length === 1 ? parseOne(first) : parseAll(assign);
}

const parseOne = cachedByText((written) => parseAll([written]));

function parseAll(assign: readonly string[]): Assignment {
  const names = assign.map(stripAssignMark);
  return { names, targets: names.map(parseTarget), error: joinErrors(findErrors(assign)) };
}

function parseTarget(written: string): Target {
  const match = findVariable(written, { parseType: true });
  if (!match) return { name: written, type: undefined, items: [] };
  return { name: `${match.identifier}{${match.base}}`, type: match.type, items: match.items };
}

function findErrors(assign: readonly string[]): string[] {
  const errors = new Set<string>();
  const seen = new Set<string>();
  assign.forEach((name, index) => {
    const identifier = name.charAt(0);
    if (assign[index - 1]?.endsWith('=')) errors.add("Assign mark '=' can be used only with the last variable.");
    if (identifier === '@' && seen.has('@')) errors.add('Assignment can contain only one list variable.');
    if (seen.has('&') || (identifier === '&' && index > 0)) {
      errors.add('Dictionary variable cannot be assigned with other variables.');
    }
    seen.add(identifier);
  });
  return [...errors];
}

/** `onAssigned` gets each name, with its items and without its type, for the log. */
export function assignReturnValue(
  { targets }: Assignment,
  returned: Value,
  variables: Variables,
  onAssigned: (name: string, value: Value) => void,
): void {
  const first = targets[0];
  if (!first) return;
  if (targets.length === 1) {
    onAssigned(shownName(first), assignTarget(first, convertFor(first, whole(returned, first), variables), variables));
    return;
  }
  const shares = divide(returned, targets);
  const values = targets.map((target, index) => convertFor(target, shares[index] ?? null, variables));
  targets.forEach((target, index) => {
    onAssigned(shownName(target), assignTarget(target, values[index] ?? null, variables));
  });
}

function shownName({ name, items }: Target): string {
  return items.length === 0 ? name : `${name}[${items.join('][')}]`;
}

/** A generator is run here, so that its failure is the keyword's and not the assignment's. */
function whole(returned: Value, { name, type }: Target): Value {
  const isLazy = returned instanceof PyObject && returned.iterate && !returned.length;
  return name.startsWith('@') && type === undefined && isLazy ? toList(returned) : (returned ?? emptyFor(name));
}

function emptyFor(name: string): Value {
  return name.startsWith('$') ? null : name.startsWith('@') ? [] : new PyDict();
}

function convertFor({ name, type }: Target, value: Value, { environment }: Variables): Value {
  if (type === undefined) return value;
  return convert(value, variableType(name, type), { kind: 'Return value', languages: environment.languages() });
}

/** A list variable takes what the scalars around it leave over. */
function divide(returned: Value, targets: readonly Target[]): Value[] {
  if (returned === null) return targets.map(({ name }) => emptyFor(name));
  if (typeof returned === 'string' || !isIterable(returned)) {
    throw new VariableError(`Cannot set variables: Expected list-like value, got ${robotTypeName(returned)}.`);
  }
  const values = toList(returned);
  const listAt = targets.findIndex(({ name }) => name.startsWith('@'));
  const scalars = listAt === -1 ? targets.length : targets.length - 1;
  if (listAt === -1 ? values.length !== scalars : values.length < scalars) {
    const expected = listAt === -1 ? scalars : `${scalars} or more`;
    throw new VariableError(`Cannot set variables: Expected ${expected} return values, got ${values.length}.`);
  }
  if (listAt === -1) return values;
  const listEnd = listAt + values.length - scalars;
  return [...values.slice(0, listAt), values.slice(listAt, listEnd), ...values.slice(listEnd)];
}

/** `${name} = value` for the log. */
export function formatAssignment(name: string, value: Value, maxLength: number, mask?: Mask): string {
  return `${name} = ${cut(formatValue(name, value, roomFor(maxLength, mask)), maxLength, mask)}`;
}

/** The value as text, cut after `maxLength` characters. */
export function cutAssignedValue(value: Value, maxLength: number, mask?: Mask): string {
  return cut(startOf(value, roomFor(maxLength, mask)), maxLength, mask);
}

/** How many code units are sure to give `maxLength` composed characters. Masking can shorten a text by any amount. */
function roomFor(maxLength: number, mask: Mask | undefined): number {
  return mask?.size ? Number.POSITIVE_INFINITY : maxLength * 8;
}

function startOf(value: Value, room: number): string {
  return safeStr(abridge(value, room));
}

function cut(whole: string, maxLength: number, mask: Mask | undefined): string {
  if (whole.length <= maxLength) return whole;
  const text = mask?.hide(whole) ?? whole;
  // A character takes at most two UTF-16 units.
  const characters = Array.from(text.slice(0, maxLength * 2));
  const kept = characters.slice(0, maxLength).join('');
  return kept.length < text.length ? `${kept}...` : text;
}

/** Items that would come after the first `room` characters are left out. */
function formatValue(name: string, value: Value, room: number): string {
  let items = '';
  if (name.startsWith('@')) {
    for (const item of iterate(value)) {
      items += `${items && ' |'} ${startOf(item, room)}`;
      if (items.length > room) break;
    }
    return `[${items} ]`;
  }
  if (!name.startsWith('&')) return startOf(value, room);
  for (const [key, item] of entriesOf(value)) {
    items += `${items && ' |'} ${safeStr(key)}=${startOf(item, room)}`;
    if (items.length > room) break;
  }
  return `{${items} }`;
}
