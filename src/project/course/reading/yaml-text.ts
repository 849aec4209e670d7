/** Reads a teacher's YAML, and says what is wrong with it by line. */
import * as v from 'valibot';
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from 'yaml';
import { findSimilar } from '../../../text/similar';
import { listItems } from '../../../text/wording';
import type { Mistake } from '../course';

export interface YamlText {
  readonly path: string;
  readonly text: string;
  /** How many lines of the file come before the text. */
  readonly linesBefore?: number;
}

export type KeyPath = readonly (string | number)[];

export interface YamlValue<Value> {
  readonly value: Value;
  mistakeAt(keys: KeyPath, message: string): Mistake;
}

const QUOTE_ADVICE = "Put quotes around a text that begins with a sign such as * [ { @ & % or `, or that holds ': '.";

/** Every scalar is text, so that `NO` and `1.10` stay as written. */
export function readYaml<Schema extends v.GenericSchema>(
  { path, text, linesBefore = 0 }: YamlText,
  schema: Schema,
  mistakes: Mistake[],
): YamlValue<v.InferOutput<Schema>> | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(withPlainIndentation(text), { schema: 'failsafe', lineCounter, prettyErrors: false });
  const at = (offset: number, message: string): Mistake => ({
    path,
    line: linesBefore + lineCounter.linePos(offset).line,
    message,
  });
  const flaw = findFlaw(document);
  if (flaw) {
    mistakes.push(at(flaw.offset, flaw.message));
    return undefined;
  }
  const mistakeAt = (keys: KeyPath, message: string): Mistake => at(offsetOf(document, keys), message);
  const parsed = v.safeParse(schema, document.toJS() ?? undefined);
  if (parsed.success) return { value: parsed.output, mistakeAt };
  for (const issue of parsed.issues) {
    const keys = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)));
    const key = issue.type.endsWith('_object') ? undefined : keys.findLast((each) => typeof each === 'string');
    mistakes.push(mistakeAt(keys, key === undefined ? issue.message : `'${key}' ${issue.message}`));
  }
  return undefined;
}

/** Editors put in tabs, which YAML does not take for indentation. */
function withPlainIndentation(text: string): string {
  return text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '));
}

function findFlaw(document: Document): { offset: number; message: string } | undefined {
  const [error] = document.errors;
  if (error) {
    const advice = error.code === 'DUPLICATE_KEY' ? 'To give a key several values, make a list.' : QUOTE_ADVICE;
    return { offset: error.pos[0], message: `This is not valid YAML: ${error.message.replace(/\.?$/, '.')} ${advice}` };
  }
  let flaw: { offset: number; message: string } | undefined;
  visit(document, {
    Node(_, node): symbol | undefined {
      const message = findMisreading(node);
      if (message === undefined) return undefined;
      flaw = { offset: node.range?.[0] ?? 0, message };
      return visit.BREAK;
    },
  });
  return flaw;
}

const SETTING = /^(arguments|documentation|return|setup|tags|teardown|template|timeout)$/i;

/** Robot Framework's syntax that is valid YAML too, and would silently lose some of its text. */
function findMisreading(node: Node): string | undefined {
  if (isAlias(node) || node.anchor !== undefined) return QUOTE_ADVICE;
  const [only, other] = isSeq(node) && node.flow ? node.items : [];
  const name = isScalar(only) && only.type === 'PLAIN' && other === undefined ? String(only.value) : '';
  return SETTING.test(name) ? `YAML reads [${name}] as a list. Write it in quotes: '[${name}]'.` : undefined;
}

/** Where the last key is written, or the nearest thing around it when it is missing. */
function offsetOf(document: Document, keys: KeyPath): number {
  if (keys.length === 0) return 0;
  const parent = document.getIn(keys.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1))?.key
    : document.getIn(keys, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, keys.slice(0, -1));
}

/** A map that refuses unknown keys, and names the key that was probably meant. */
export function strictMap<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, (issue: v.StrictObjectIssue) => string> {
  const known = Object.keys(entries);
  return v.strictObject(entries, ({ expected, path }) => {
    const key = String(path?.[0]?.key);
    if (expected === 'Object') return "Expected 'key: value' lines here.";
    if (expected !== 'never') return `'${key}' is missing.`;
    const [similar] = findSimilar(key.toLowerCase(), known);
    return `Unknown key '${key}'. ${similar ? `Did you mean '${similar}'?` : `The keys are ${listItems(known)}.`}`;
  });
}

export const Text = v.pipe(
  v.string("must be a text. Put quotes around one that begins with [ or {, or that holds ': '."),
  v.trim(),
  v.nonEmpty('must not be empty.'),
);
