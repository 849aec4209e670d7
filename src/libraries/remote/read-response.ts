/** Reads an XML-RPC response. Its dictionaries become dot-accessible. */

import { fromBase64 } from '../../text/base64';
import { PyBytes } from '../../values/bytes';
import { DotDict } from '../../values/containers/dict';
import { PyDateTime } from '../../values/dates/datetime';
import { PyError } from '../../values/errors';
import { checkNesting } from '../../values/limits';
import { parseDecimal } from '../../values/numbers/decimal';
import { readFloat, readInt } from '../../values/numbers/numbers';
import { repr } from '../../values/repr';
import type { Value } from '../../values/value';
import { parseDocument } from '../xml/parsing/parse';
import type { XmlElement } from '../xml/tree/element';

export type Response = { readonly value: Value } | { readonly fault: { readonly code: Value; readonly text: Value } };

/** Each gives `undefined` for a text that is not of its type. */
const SCALARS = new Map<string, (text: string) => Value | undefined>([
  ...['int', 'i1', 'i2', 'i4', 'i8', 'biginteger'].map((type) => [type, readInt] as const),
  ['double', readFloat],
  ['float', readFloat],
  ['bigdecimal', parseDecimal],
  ['boolean', (text) => (/^[01]$/.test(text.trim()) ? text.trim() === '1' : undefined)],
  ['string', (text) => text],
  ['base64', readBase64],
  ['dateTime.iso8601', (text) => PyDateTime.fromIsoFormat(withDashes(text.trim()))],
  ['nil', () => null],
]);

/** Throws a `PyError`: `ParseError` for bad XML, and `ResponseError` for XML that is not XML-RPC. */
export function readResponse(body: Uint8Array): Response {
  const root = parseDocument(body, false);
  if (nameOf(root) !== 'methodResponse') throw invalid(`expected <methodResponse>, got <${nameOf(root)}>`);
  const fault = root.children.find((element) => nameOf(element) === 'fault');
  if (!fault) return { value: readValue(childOf(childOf(childOf(root, 'params'), 'param'), 'value'), 1) };
  const details = readValue(childOf(fault, 'value'), 1);
  if (!(details instanceof DotDict)) throw invalid('<fault> has no <struct>');
  return { fault: { code: details.get('faultCode') ?? null, text: details.get('faultString') ?? '' } };
}

function readValue({ children: [typed], text }: XmlElement, depth: number): Value {
  checkNesting(depth, 'while reading an XML-RPC response');
  if (!typed) return text ?? '';
  const type = nameOf(typed);
  if (type === 'array') return (typed.children[0]?.children ?? []).map((item) => readValue(item, depth + 1));
  if (type === 'struct') {
    const struct = new DotDict();
    for (const member of typed.children) {
      struct.set(childOf(member, 'name').text ?? '', readValue(childOf(member, 'value'), depth + 1));
    }
    return struct;
  }
  const read = SCALARS.get(type);
  if (!read) throw invalid(`unknown type <${type}>`);
  const value = read(typed.text ?? '');
  if (value === undefined) throw invalid(`${repr(typed.text ?? '')} is not a valid <${type}>`);
  return value;
}

/** XML-RPC writes a basic date before an extended time, as in `20260115T12:00:00`. */
function withDashes(text: string): string {
  return text.replace(/^(\d{4})(\d\d)(\d\d)T/, '$1-$2-$3T');
}

function readBase64(text: string): PyBytes | undefined {
  try {
    return new PyBytes(fromBase64(text));
  } catch {
    return undefined;
  }
}

function childOf(parent: XmlElement, name: string): XmlElement {
  const child = parent.children.find((element) => nameOf(element) === name);
  if (!child) throw invalid(`<${nameOf(parent)}> has no <${name}>`);
  return child;
}

/** Some servers put `nil` and `i8` in a namespace. */
function nameOf({ tag }: XmlElement): string {
  return tag.slice(tag.lastIndexOf('}') + 1);
}

function invalid(reason: string): PyError {
  return new PyError('ResponseError', `The answer is not valid XML-RPC: ${reason}.`);
}
