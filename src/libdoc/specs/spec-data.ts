/** The content of a spec file in the shape of the JSON format, from Robot Framework 4.0 on. */
import * as v from 'valibot';
import { DOC_FORMATS, type TypeReference } from '../model';

/** Deeper types are refused, which bounds every walk over them. */
export const MAX_TYPE_DEPTH = 30;

const text = v.nullish(v.string(), '');
const optionalText = v.pipe(
  v.nullish(v.string()),
  v.transform((given) => given ?? undefined),
);
const flag = v.nullish(v.boolean(), false);
const line = v.pipe(
  v.nullish(v.number(), 0),
  v.transform((given) => (Number.isSafeInteger(given) && given > 0 ? given : undefined)),
);

function listOf<Item extends v.GenericSchema>(item: Item): v.GenericSchema<unknown, v.InferOutput<Item>[]> {
  return v.nullish(v.array(item), []);
}

function oneOf<const Names extends readonly string[]>(names: Names): v.GenericSchema<unknown, Names[number]> {
  return v.pipe(v.string(), v.toUpperCase(), v.picklist(names));
}

function typeSchema(depth: number): v.GenericSchema<unknown, TypeReference> {
  if (depth > MAX_TYPE_DEPTH) return v.never(`Types can be nested at most ${MAX_TYPE_DEPTH} levels deep`);
  return v.object({ name: text, typedoc: optionalText, nested: listOf(typeSchema(depth + 1)), union: flag });
}

const TYPE = v.nullish(typeSchema(1));

const ARGUMENT = v.object({
  name: text,
  kind: v.picklist([
    'POSITIONAL_ONLY',
    'POSITIONAL_ONLY_MARKER',
    'POSITIONAL_OR_NAMED',
    'VAR_POSITIONAL',
    'NAMED_ONLY_MARKER',
    'NAMED_ONLY',
    'VAR_NAMED',
  ]),
  type: TYPE,
  // Before Robot Framework 6.1, the members of a union as text.
  types: listOf(v.string()),
  typedocs: v.nullish(v.record(v.string(), v.nullish(v.string())), {}),
  defaultValue: optionalText,
});

const KEYWORD = v.object({
  name: text,
  args: listOf(ARGUMENT),
  returnType: TYPE,
  doc: text,
  shortdoc: optionalText,
  tags: listOf(v.string()),
  private: flag,
  deprecated: v.nullish(v.boolean()),
  source: optionalText,
  lineno: line,
});

const TYPE_DOC = v.object({
  type: v.picklist(['Standard', 'Enum', 'TypedDict', 'Custom']),
  name: v.string(),
  doc: text,
  accepts: listOf(v.string()),
  members: listOf(v.object({ name: v.string(), value: v.string() })),
  items: listOf(v.object({ key: v.string(), type: v.string(), required: v.nullish(v.boolean()) })),
});

export const SPEC = v.object({
  name: v.string(),
  type: oneOf(['LIBRARY', 'RESOURCE', 'SUITE']),
  doc: text,
  version: text,
  scope: v.fallback(oneOf(['GLOBAL', 'SUITE', 'TEST']), 'GLOBAL'),
  docFormat: v.nullish(oneOf(DOC_FORMATS), 'ROBOT'),
  source: optionalText,
  lineno: line,
  inits: listOf(KEYWORD),
  keywords: v.array(KEYWORD),
  typedocs: v.optional(v.array(TYPE_DOC)),
  // Before Robot Framework 5.0.
  dataTypes: v.nullish(v.object({ enums: listOf(TYPE_DOC), typedDicts: listOf(TYPE_DOC) })),
});

export type SpecData = v.InferOutput<typeof SPEC>;
export type SpecKeyword = v.InferOutput<typeof KEYWORD>;
export type SpecArgument = v.InferOutput<typeof ARGUMENT>;
export type SpecTypeDoc = v.InferOutput<typeof TYPE_DOC>;
