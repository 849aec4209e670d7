/** Writes an XML-RPC call. Values that XML-RPC lacks are changed by the Remote library's rules. */

import { toBase64 } from '../../text/base64';
import { escapeHtml } from '../../text/html';
import { PyBytes } from '../../values/bytes';
import { entriesOf, isMapping } from '../../values/containers/dict';
import { PyDate } from '../../values/dates/date';
import { PyDateTime } from '../../values/dates/datetime';
import { strftime } from '../../values/dates/strftime';
import { PyTimeDelta } from '../../values/dates/timedelta';
import { overflowError, valueError } from '../../values/errors';
import { toList } from '../../values/iterate';
import { checkNesting } from '../../values/limits';
import { floatRepr, repr } from '../../values/repr';
import { isListLike, safeStr } from '../../values/robot-view';
import { joinShown } from '../../values/text-builder';
import type { Value } from '../../values/value';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones that XML forbids.
const CONTROL_CHARACTER = /[\x00-\x08\x0b\x0c\x0e-\x1f]/;
const NON_CHARACTER = /[\ufffe\uffff\p{Surrogate}]/u;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const INTEGER_BITS = 32;

export function writeCall(method: string, parameters: readonly Value[]): string {
  const params = parameters.map((parameter) => `<param>${writeValue(parameter, 1)}</param>`).join('');
  return `<?xml version="1.0"?>\n<methodCall><methodName>${method}</methodName><params>${params}</params></methodCall>\n`;
}

function writeValue(value: Value, depth: number): string {
  checkNesting(depth, 'while writing an XML-RPC call');
  const [type, content] = typeAndContent(value, depth);
  return `<value><${type}>${content}</${type}></value>`;
}

function typeAndContent(value: Value, depth: number): [type: string, content: string] {
  if (typeof value === 'boolean') return ['boolean', value ? '1' : '0'];
  if (typeof value === 'bigint') return ['int', writeInteger(value)];
  if (typeof value === 'number') return ['double', floatRepr(value)];
  if (value instanceof PyTimeDelta) return ['double', floatRepr(value.totalSeconds())];
  if (value instanceof PyBytes) return ['base64', toBase64(value.data)];
  if (value instanceof PyDateTime) return ['dateTime.iso8601', writeDateTime(value)];
  if (value instanceof PyDate) return ['dateTime.iso8601', writeDateTime(new PyDateTime(value))];
  if (isListLike(value))
    return isMapping(value) ? ['struct', writeMembers(value, depth)] : ['array', writeItems(value, depth)];
  const text = textOf(value);
  return isBinary(text) ? ['base64', btoa(text)] : ['string', writeText(text)];
}

function writeItems(list: Value, depth: number): string {
  return `<data>${joinShown(toList(list), '', (item) => writeValue(item, depth + 1))}</data>`;
}

function writeMembers(mapping: Value, depth: number): string {
  return joinShown(entriesOf(mapping), '', ([key, item]) => {
    const name = textOf(key);
    if (isBinary(name)) throw valueError(`Dictionary keys cannot be binary. Got ${repr(PyBytes.fromLatin1(name))}.`);
    return `<member><name>${writeText(name)}</name>${writeValue(item, depth + 1)}</member>`;
  });
}

function textOf(value: Value): string {
  return typeof value === 'string' ? value : value === null ? '' : safeStr(value);
}

/** A text that XML cannot hold goes as bytes, if each of its characters fits in one. */
function isBinary(text: string): boolean {
  if (!CONTROL_CHARACTER.test(text) && !NON_CHARACTER.test(text)) return false;
  if (BEYOND_LATIN_1.test(text)) throw valueError(`Cannot represent ${repr(text)} as binary.`);
  return true;
}

/** An XML parser would turn a bare carriage return into a line feed. */
function writeText(text: string): string {
  return escapeHtml(text).replaceAll('\r', '&#13;');
}

function writeInteger(value: bigint): string {
  if (BigInt.asIntN(INTEGER_BITS, value) !== value) throw overflowError('int exceeds XML-RPC limits');
  return String(value);
}

function writeDateTime(moment: PyDateTime): string {
  return strftime('%Y%m%dT%H:%M:%S', moment);
}
