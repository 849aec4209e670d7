/** The shape of Robot Framework's JSON suites and resource files. */

import * as v from 'valibot';
import { FOR_FLAVORS } from '../../results/events';
import { DataError } from '../errors';

const text = v.nullish(v.string());
const texts = v.optional(v.array(v.string()), []);
const statement = { lineno: v.nullish(v.number()), error: text };

/** Bodies and child suites are checked one level at a time, as they are read. */
const children = v.optional(v.array(v.unknown()), []);

/** A typed argument, which only JSON can hold, is any JSON value. */
const call = {
  ...statement,
  name: v.optional(v.string(), ''),
  args: v.optional(v.array(v.unknown()), []),
  named_args: v.nullish(v.record(v.string(), v.unknown())),
  assign: texts,
};

const fixture = v.nullish(v.strictObject({ ...call, type: text }));

export const IF_BRANCH = v.strictObject({
  ...statement,
  type: v.optional(v.picklist(['IF', 'ELSE IF', 'ELSE']), 'IF'),
  condition: text,
  body: children,
});

export const TRY_BRANCH = v.strictObject({
  ...statement,
  type: v.optional(v.picklist(['TRY', 'EXCEPT', 'ELSE', 'FINALLY']), 'TRY'),
  patterns: texts,
  pattern_type: text,
  assign: text,
  body: children,
});

export const STEP = v.variant('type', [
  v.strictObject({ ...call, type: v.optional(v.literal('KEYWORD')) }),
  v.strictObject({
    ...statement,
    type: v.literal('FOR'),
    assign: texts,
    flavor: v.optional(v.picklist(FOR_FLAVORS), 'IN'),
    values: texts,
    start: text,
    mode: text,
    fill: text,
    body: children,
  }),
  v.strictObject({
    ...statement,
    type: v.literal('WHILE'),
    condition: text,
    limit: text,
    on_limit: text,
    on_limit_message: text,
    body: children,
  }),
  v.strictObject({ ...statement, type: v.literal('IF/ELSE ROOT'), body: children }),
  v.strictObject({ ...statement, type: v.literal('TRY/EXCEPT ROOT'), body: children }),
  v.strictObject({ ...statement, type: v.literal('GROUP'), name: text, body: children }),
  v.strictObject({
    ...statement,
    type: v.literal('VAR'),
    name: v.string(),
    value: texts,
    scope: text,
    separator: text,
  }),
  v.strictObject({ ...statement, type: v.picklist(['RETURN', 'ERROR']), values: texts }),
  v.strictObject({ ...statement, type: v.picklist(['BREAK', 'CONTINUE']) }),
]);

const testOrKeyword = {
  ...statement,
  name: v.optional(v.string(), ''),
  doc: text,
  tags: texts,
  timeout: text,
  setup: fixture,
  teardown: fixture,
  body: children,
};

export const RESOURCE = v.strictObject({
  source: text,
  doc: text,
  imports: v.optional(
    v.array(
      v.strictObject({
        ...statement,
        type: v.picklist(['LIBRARY', 'RESOURCE', 'VARIABLES']),
        name: v.string(),
        args: texts,
        alias: text,
      }),
    ),
    [],
  ),
  variables: v.optional(v.array(v.strictObject({ ...statement, name: v.string(), value: texts, separator: text })), []),
  keywords: v.optional(v.array(v.strictObject({ ...testOrKeyword, args: texts })), []),
});

export const SUITE = v.strictObject({
  name: text,
  doc: text,
  metadata: v.nullish(v.record(v.string(), v.string())),
  source: text,
  rpa: v.nullish(v.boolean()),
  setup: fixture,
  teardown: fixture,
  tests: v.optional(v.array(v.strictObject({ ...testOrKeyword, template: text })), []),
  suites: children,
  resource: v.nullish(RESOURCE, {}),
});

export type Checked<Schema extends v.GenericSchema> = v.InferOutput<Schema>;

/** `what` names the value in the error, as in "suite". */
export function check<Schema extends v.GenericSchema>(schema: Schema, value: unknown, what: string): Checked<Schema> {
  if (Array.isArray(value)) throw new DataError(`Invalid JSON data: Expected ${what} to be a dictionary, got list.`);
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  const reason =
    issue.expected === 'never'
      ? `Unknown attribute '${path}' in ${what}.`
      : `Expected ${path ? `'${path}' of ` : ''}${what} to be ${issue.expected}, got ${issue.received}.`;
  throw new DataError(`Invalid JSON data: ${reason}`);
}
