/** The fields and parts of each kind of object in the model, for code that reads and changes them by name. */

import * as v from 'valibot';
import { FOR_FLAVORS } from '../../results/events';
import { normalizeTags } from '../../text/tags';
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import type { ArgumentSpec } from '../arguments/spec';
import type {
  IfBranch,
  Import,
  Resource,
  Step,
  Suite,
  Test,
  TryBranch,
  UserKeyword,
  VariableDefinition,
} from '../model';
import type { StepData } from './activity';

export type ModelObject = Suite | Test | Resource | UserKeyword | Import | VariableDefinition | StepData;

export type ModelKind =
  | 'SUITE'
  | 'TEST'
  | 'RESOURCE FILE'
  | 'USER KEYWORD'
  | 'VARIABLE'
  | 'ITERATION'
  | (Import | Step | IfBranch | TryBranch)['type'];

/** Numbers are taken as text, as Robot Framework does wherever it uses one. */
const cell = v.pipe(v.union([v.string(), v.number(), v.bigint()]), v.transform(String));
const text = v.nullish(cell, '');
const absent = <Schema extends v.GenericSchema>(schema: Schema): v.GenericSchema =>
  v.pipe(
    v.nullish(schema),
    v.transform((value) => value ?? undefined),
  );
const optionalText = absent(cell);
const texts = v.nullish(v.array(cell), () => []);
const pairs = v.nullish(v.array(v.tuple([cell, cell])), () => []);
const tags = v.pipe(
  texts,
  v.transform((given) => normalizeTags(given)),
);
/** A call that code makes can have any values as arguments. */
const values = v.nullish(v.array(v.unknown()), () => []);

const statement = { source: optionalText, line: absent(v.number()), error: optionalText };
const testOrKeyword = { ...statement, name: text, doc: text, tags, timeout: optionalText };
const imported = { fields: { ...statement, name: text, args: values, alias: optionalText } };
const conditional = { fields: { ...statement, condition: optionalText }, parts: ['body'] } as const;
const tryBranch = {
  fields: { ...statement, patterns: texts, patternType: optionalText, assign: optionalText },
  parts: ['body'],
} as const;
const block = { fields: statement, parts: ['branches'] } as const;

export type PartName =
  | ('suites' | 'tests' | 'body' | 'branches' | 'imports' | 'variables' | 'keywords')
  | ('setup' | 'teardown' | 'resource');

interface Shape {
  readonly fields: Readonly<Record<string, v.GenericSchema>>;
  readonly parts?: readonly PartName[];
}

export const SHAPES: Readonly<Record<ModelKind, Shape>> = {
  SUITE: {
    fields: { name: text, doc: text, metadata: pairs, source: optionalText, rpa: v.nullish(v.boolean(), false) },
    parts: ['resource', 'setup', 'suites', 'tests', 'teardown'],
  },
  TEST: { fields: { ...testOrKeyword, template: optionalText }, parts: ['setup', 'body', 'teardown'] },
  'RESOURCE FILE': { fields: { source: optionalText, doc: text }, parts: ['imports', 'variables', 'keywords'] },
  'USER KEYWORD': { fields: { ...testOrKeyword, args: texts }, parts: ['setup', 'body', 'teardown'] },
  VARIABLE: { fields: { ...statement, name: text, values: texts, separator: optionalText } },
  LIBRARY: imported,
  RESOURCE: imported,
  VARIABLES: imported,
  KEYWORD: { fields: { ...statement, name: text, args: values, assign: texts } },
  FOR: {
    fields: {
      ...statement,
      assign: texts,
      flavor: v.nullish(v.picklist(FOR_FLAVORS), 'IN'),
      values: texts,
      start: optionalText,
      mode: optionalText,
      fill: optionalText,
    },
    parts: ['body'],
  },
  WHILE: {
    fields: { ...conditional.fields, limit: optionalText, onLimit: optionalText, onLimitMessage: optionalText },
    parts: ['body'],
  },
  ITERATION: { fields: { ...statement, assign: pairs }, parts: ['body'] },
  'IF/ELSE ROOT': block,
  IF: conditional,
  'ELSE IF': conditional,
  ELSE: { fields: statement, parts: ['body'] },
  'TRY/EXCEPT ROOT': block,
  TRY: tryBranch,
  EXCEPT: tryBranch,
  FINALLY: tryBranch,
  GROUP: { fields: { ...statement, name: text }, parts: ['body'] },
  VAR: { fields: { ...statement, name: text, values: texts, scope: optionalText, separator: optionalText } },
  RETURN: { fields: { ...statement, values: texts } },
  ERROR: { fields: { ...statement, values: texts } },
  BREAK: { fields: statement },
  CONTINUE: { fields: statement },
};

/** What each part may hold. The first is what an item is when it does not say. */
export const PART_KINDS: Readonly<Record<PartName, readonly [ModelKind, ...ModelKind[]]>> = {
  suites: ['SUITE'],
  tests: ['TEST'],
  body: [
    'KEYWORD',
    'FOR',
    'WHILE',
    'IF/ELSE ROOT',
    'TRY/EXCEPT ROOT',
    'GROUP',
    'VAR',
    'RETURN',
    'BREAK',
    'CONTINUE',
    'ERROR',
  ],
  branches: ['IF', 'ELSE IF', 'ELSE', 'TRY', 'EXCEPT', 'FINALLY'],
  imports: ['LIBRARY', 'RESOURCE', 'VARIABLES'],
  variables: ['VARIABLE'],
  keywords: ['USER KEYWORD'],
  setup: ['KEYWORD'],
  teardown: ['KEYWORD'],
  resource: ['RESOURCE FILE'],
};

/** The fields of a result that listeners may change, where it has them. */
export const RESULT_FIELDS: Readonly<Record<string, v.GenericSchema>> = {
  name: text,
  owner: optionalText,
  doc: text,
  tags,
  metadata: pairs,
  timeout: optionalText,
  condition: optionalText,
  values: texts,
  args: v.pipe(
    values,
    v.transform((given) => given.map((value) => safeStr(value as Value))),
  ),
  message: text,
  status: v.picklist(['PASS', 'FAIL', 'SKIP', 'NOT RUN', 'NOT SET']),
  level: v.picklist(['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FAIL', 'SKIP']),
  text: optionalText,
  html: v.pipe(v.unknown(), v.transform(Boolean)),
};

export function kindOf(object: ModelObject): ModelKind {
  if ('type' in object) return object.type;
  if ('suites' in object) return 'SUITE';
  if ('imports' in object) return 'RESOURCE FILE';
  if ('body' in object) return 'args' in object ? 'USER KEYWORD' : 'TEST';
  return 'assign' in object ? 'KEYWORD' : 'VARIABLE';
}

export function isModelKind(kind: unknown): kind is ModelKind {
  return typeof kind === 'string' && Object.hasOwn(SHAPES, kind);
}

export function isList(part: PartName): boolean {
  return part !== 'setup' && part !== 'teardown' && part !== 'resource';
}

export function partNamed(object: ModelObject, name: string): PartName | undefined {
  return SHAPES[kindOf(object)].parts?.find((part) => part === name);
}

/** A single part as a list of none or one. */
export function itemsOf(object: ModelObject, part: PartName): readonly ModelObject[] {
  const held: ModelObject | ModelObject[] | undefined = Reflect.get(object, part);
  return Array.isArray(held) ? held : held ? [held] : [];
}

/** The same object each time, unless the field has changed. A user keyword's `args` are an `ArgumentSpec`. */
export function fieldOf(object: ModelObject, field: string): Value | ArgumentSpec | undefined {
  return Reflect.get(object, field);
}
