/**
 * The one place where the model and the results are changed, on behalf of listeners, modifiers and parsers. Lists
 * change in place, so that a runner that is going through one sees what is added. Invalid values are `TypeError`s.
 */

import * as v from 'valibot';
import { typeError } from '../../values/errors';
import { invalidSpecification, parseUserArguments } from '../arguments/user-arguments';
import { examineKeywordName } from '../building/keyword-name';
import type { Run } from '../running/run';
import { type Activity, isActivity, type Message } from './activity';
import {
  isList,
  itemsOf,
  kindOf,
  type ModelKind,
  type ModelObject,
  PART_KINDS,
  type PartName,
  RESULT_FIELDS,
  SHAPES,
} from './model-shapes';

const UNTYPED: ReadonlySet<ModelKind> = new Set(['SUITE', 'TEST', 'RESOURCE FILE', 'USER KEYWORD', 'VARIABLE']);

/** Fields that are left out get their defaults, and the parts are empty. */
export function createObject(kind: ModelKind, given: Readonly<Record<string, unknown>>): ModelObject {
  const { fields, parts = [] } = SHAPES[kind];
  const entries = [
    ...(UNTYPED.has(kind) ? [] : [['type', kind]]),
    ...Object.entries(fields).map(([field, schema]) => [field, checked(schema, field, given[field])]),
    ...parts.map((part) => [part, isList(part) ? [] : undefined]),
    ...(kind === 'SUITE' ? [['resource', createObject('RESOURCE FILE', { source: given.source })]] : []),
    ...(kind === 'RESOURCE FILE' ? [['languages', []]] : []),
  ];
  const object: ModelObject = Object.fromEntries(entries);
  if (kind === 'USER KEYWORD') examineKeyword(object);
  return object;
}

/** Tells whether the object has such a field. `run` is absent before the run. */
export function setField(run: Run | undefined, object: ModelObject, field: string, value: unknown): boolean {
  const kind = kindOf(object);
  const schema = Object.hasOwn(SHAPES[kind].fields, field) ? SHAPES[kind].fields[field] : undefined;
  if (!schema) return false;
  Reflect.set(object, field, checked(schema, field, value));
  if (field === 'source') handDownSource(object);
  if ('type' in object && object.type === 'KEYWORD') run?.preparedCalls.delete(object);
  if (kind !== 'USER KEYWORD') return true;
  if (field !== 'error') examineKeyword(object);
  run?.listeners?.noteKeywordChange();
  return true;
}

/** Replaces `count` items from `start` on, by default all. A setup, a teardown or a resource is given none or one. */
export function setItems(
  run: Run | undefined,
  owner: ModelObject,
  part: PartName,
  items: readonly ModelObject[],
  { start = 0, count = Number.POSITIVE_INFINITY } = {},
): void {
  const misfit = items.find((item) => !PART_KINDS[part].includes(kindOf(item)));
  if (misfit) throw typeError(`Invalid item in '${part}': ${kindOf(misfit)} does not belong there.`);
  const held: unknown = Reflect.get(owner, part);
  if (Array.isArray(held)) {
    const rest: unknown[] = held.splice(start).slice(count);
    for (const item of [...items, ...rest]) held.push(item);
  } else Reflect.set(owner, part, items[0] ?? (part === 'resource' ? createObject('RESOURCE FILE', {}) : undefined));
  for (const item of items) inheritSource(item, owner.source);
  if (part === 'keywords' || part === 'resource') run?.listeners?.noteKeywordChange();
}

/** Tells whether the result has such a field. */
export function setResultField(result: Activity | Message, field: string, value: unknown): boolean {
  const schema = Object.hasOwn(RESULT_FIELDS, field) ? RESULT_FIELDS[field] : undefined;
  if (!schema) return false;
  if (field in result) return Reflect.set(result, field, checked(schema, field, value));
  if (!isActivity(result) || !(field in result.node)) return false;
  result.node = { ...result.node, [field]: checked(schema, field, value) };
  return true;
}

function checked(schema: v.GenericSchema, field: string, value: unknown): unknown {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ expected, received }] = result.issues;
  throw typeError(`Invalid value for '${field}': Expected ${expected}, got ${received}.`);
}

/** Turns arguments that were given as cells into their specification. Faults are reported when it is called. */
function examineKeyword(keyword: ModelObject): void {
  if (!('body' in keyword && 'args' in keyword)) return;
  const { name, args, error } = keyword;
  const { spec, errors = [] } = Array.isArray(args) ? parseUserArguments(args) : { spec: args };
  const invalid = invalidSpecification(errors);
  Object.assign(keyword, { args: spec, error: error ?? invalid ?? examineKeywordName(name).error });
}

/** What code creates counts as written in the file that it is put in. A suite is its own file. */
function inheritSource(object: ModelObject, source: string | undefined): void {
  if (object.source !== undefined || source === undefined || kindOf(object) === 'SUITE') return;
  Reflect.set(object, 'source', source);
  handDownSource(object);
}

function handDownSource(object: ModelObject): void {
  for (const part of SHAPES[kindOf(object)].parts ?? []) {
    for (const item of itemsOf(object, part)) inheritSource(item, object.source);
  }
}
