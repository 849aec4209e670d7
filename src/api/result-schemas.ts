/** The shapes of `result.ts`, a level at a time. Each gives its fields as the engine has them. */

import * as v from 'valibot';
import { MESSAGE_LEVELS, STATUSES } from '../results/codes';
import { FOR_FLAVORS } from '../results/events';
import { parseTimestamp } from '../results/timestamps';

const text = v.string();
const texts = v.array(text);
const optionalText = v.optional(text);
const pairs = v.pipe(
  v.custom<object>((value) => typeof value === 'object' && value !== null && !Array.isArray(value)),
  v.transform((record): unknown => Object.entries(record)),
  v.array(v.tuple([text, text])),
);
const time = v.optional(
  v.pipe(text, v.transform(parseTimestamp), v.number('Invalid time: Expected one such as 2026-01-31T12:00:00.000000')),
);
const located = { source: optionalText, line: v.optional(v.number()) };
const logged = { level: v.picklist(MESSAGE_LEVELS), text, html: v.boolean(), time };

function node<const Type extends string, Fields extends v.ObjectEntries>(
  types: readonly Type[],
  fields: Fields,
): v.ObjectSchema<Fields & typeof located & { type: v.PicklistSchema<readonly Type[], undefined> }, undefined> {
  return v.object({ type: v.picklist(types), ...located, ...fields });
}

export const NODE = v.variant('type', [
  node(['KEYWORD', 'SETUP', 'TEARDOWN'], {
    name: text,
    owner: optionalText,
    sourceName: optionalText,
    args: texts,
    assign: texts,
    doc: text,
    tags: texts,
    timeout: optionalText,
  }),
  node(['ITERATION'], { assign: pairs }),
  node(['TEST'], { name: text, doc: text, tags: texts, timeout: optionalText }),
  node(['SUITE'], { name: text, doc: text, metadata: pairs, rpa: v.boolean() }),
  node(['FOR'], {
    assign: texts,
    flavor: v.picklist(FOR_FLAVORS),
    values: texts,
    start: optionalText,
    mode: optionalText,
    fill: optionalText,
  }),
  node(['WHILE'], {
    condition: optionalText,
    limit: optionalText,
    onLimit: optionalText,
    onLimitMessage: optionalText,
  }),
  node(['IF', 'ELSE IF', 'ELSE'], { condition: optionalText }),
  node(['TRY', 'EXCEPT', 'FINALLY'], { patterns: texts, patternType: optionalText, assign: optionalText }),
  node(['GROUP'], { name: text }),
  node(['VAR'], { name: text, values: texts, scope: optionalText, separator: optionalText }),
  node(['RETURN', 'ERROR'], { values: texts }),
  node(['IF/ELSE ROOT', 'TRY/EXCEPT ROOT', 'BREAK', 'CONTINUE'], {}),
]);
export const OUTCOME = v.object({
  status: v.picklist(STATUSES),
  message: text,
  startTime: time,
  elapsed: v.pipe(v.number(), v.finite()),
  body: v.array(v.looseObject({ type: text })),
});
export const MESSAGE = v.object(logged);
export const RESULT = v.object({
  suite: v.looseObject({ type: v.literal('SUITE') }),
  errors: v.array(v.object({ ...logged, ...located })),
});
