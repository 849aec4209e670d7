import * as v from 'valibot';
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

const PageRequest = v.variant('kind', [
  v.object({ kind: v.literal('catch-up') }),
  v.object({ kind: v.literal('ask'), question: Question }),
  v.object({ kind: v.literal('package'), name: v.string() }),
]);

const Message = v.variant('kind', [
  v.object({ kind: v.literal('events'), batch: v.unknown() }),
  v.object({ kind: v.literal('request'), id: v.number(), request: PageRequest }),
  v.object({
    kind: v.literal('finished'),
    written: v.array(v.object({ path: v.string(), content: v.instance(Uint8Array) })),
    problem: v.optional(v.string()),
  }),
]);

/** Users' code shares the worker, so anything may arrive. The batches are left for `BatchDecoder` to check. */
export function toRunMessage(data: unknown): RunMessage | undefined {
  const parsed = v.safeParse(Message, data);
  return parsed.success ? parsed.output : undefined;
}
