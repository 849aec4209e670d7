import * as v from 'valibot';
import { OutputLines, RecordingBatch, Report } from './debug-messages';
import type { RunMessage } from './protocol';

const message = v.string();
const options = v.array(v.string());

const Question = v.variant('kind', [
  v.object({ kind: v.literal('pause'), message }),
  v.object({ kind: v.literal('verdict'), message }),
  v.object({ kind: v.literal('text'), message, initial: v.string(), hidden: v.boolean() }),
  v.object({ kind: v.literal('choice'), message, options, initial: v.optional(v.string()) }),
  v.object({ kind: v.literal('choices'), message, options }),
]);

const XmlRequest = v.object({ address: v.string(), body: v.string(), timeout: v.optional(v.number()) });

const PageRequest = v.variant('kind', [
  v.object({ kind: v.literal('catch-up') }),
  v.object({ kind: v.literal('paused'), report: Report }),
  v.object({ kind: v.literal('ask'), question: Question }),
  v.object({ kind: v.literal('python') }),
  v.object({ kind: v.literal('post-xml'), request: XmlRequest }),
  v.object({ kind: v.literal('package'), name: v.string() }),
]);

const Parameter = v.object({
  name: v.string(),
  kind: v.picklist(['POSITIONAL_ONLY', 'POSITIONAL_OR_NAMED', 'VAR_POSITIONAL', 'NAMED_ONLY', 'VAR_NAMED']),
  type: v.optional(v.string()),
  default: v.optional(v.string()),
});
const Keyword = v.object({
  name: v.string(),
  parameters: v.array(Parameter),
  doc: v.string(),
  tags: v.array(v.string()),
});
const Library = v.object({ name: v.string(), keywords: v.array(Keyword) });

const Message = v.variant('kind', [
  v.object({ kind: v.literal('events'), batch: v.unknown() }),
  v.object({ kind: v.literal('modified'), batch: v.unknown() }),
  v.object({ kind: v.literal('recording'), batch: RecordingBatch }),
  v.object({ kind: v.literal('output'), lines: OutputLines }),
  v.object({ kind: v.literal('request'), id: v.number(), request: PageRequest }),
  v.object({
    kind: v.literal('finished'),
    written: v.array(v.object({ path: v.string(), content: v.instance(Uint8Array) })),
    problem: v.optional(v.string()),
    libraries: v.optional(v.array(Library)),
  }),
]);

/** Users' code shares the worker, so anything may arrive. The batches are left for `BatchDecoder` to check. */
export function toRunMessage(data: unknown): RunMessage | undefined {
  if (!isModest(data)) return undefined;
  const parsed = v.safeParse(Message, data, { abortEarly: true });
  return parsed.success ? parsed.output : undefined;
}

const MAX_ITEMS = 500_000;

/** A small message can hold a sparse array of any length, or one array many times over, and take for ever to check. */
function isModest(data: unknown): boolean {
  const pending = [data];
  for (let count = 0; pending.length > 0; ) {
    const item = pending.pop();
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue;
    const parts = Array.isArray(item) ? item : Object.values(item);
    count += parts.length;
    if (count > MAX_ITEMS) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
