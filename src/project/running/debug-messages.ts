/** The shapes of what a debugger and a recorder send to the page. */
import * as v from 'valibot';
import { OUTPUT_KINDS, PAUSE_REASONS } from '../../engine/debugging/protocol';

const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const Pause = v.object({
  reason: v.picklist(PAUSE_REASONS),
  remark: text,
  stack: v.pipe(v.array(v.object({ name: v.string(), source: text, line: v.optional(count) })), v.maxLength(1000)),
});

const ValueRow = v.object({
  id: v.string(),
  depth: count,
  name: v.string(),
  text: v.string(),
  remark: text,
  isOpen: flag,
  isEditable: flag,
});

export const Report = v.object({
  pause: Pause,
  variables: v.array(ValueRow),
  result: v.optional(v.object({ failure: text, value: text, steps: text })),
});

export const OutputLines = v.array(v.object({ kind: v.picklist(OUTPUT_KINDS), text: v.string() }));

export const RecordingBatch = v.object({
  numbers: v.instance(Float64Array),
  texts: v.array(v.string()),
  until: v.number(),
  isFull: v.boolean(),
});
