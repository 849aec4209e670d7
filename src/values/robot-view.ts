import { PyBytes } from './bytes';
import { PyError } from './errors';
import { prettyFormat } from './pretty';
import { str } from './repr';
import { isTruthy } from './truth';
import { PyType, typeName } from './types';
import { PyObject, type Value } from './value';

const TYPE_WORDS = new Map([
  ['str', 'string'],
  ['bool', 'boolean'],
  ['int', 'integer'],
  ['NoneType', 'None'],
  ['dict', 'dictionary'],
]);

/** The type of a value, or a type itself, as Robot Framework's messages name it. */
export function robotTypeName(value: Value, { capitalize = false } = {}): string {
  const name = value instanceof PyType ? value.name : typeName(value);
  const word = TYPE_WORDS.get(name) ?? name.replace(/^_+|_+$/g, '');
  return capitalize && word === word.toLowerCase() ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

const MAY_COMPOSE = /[\u0300-\uffff]/;

/** A value as text in messages and in strings with variables: composed (NFC), bytes as Latin-1, and never failing. */
export function safeStr(value: Value): string {
  const text = typeof value === 'string' ? value : value instanceof PyBytes ? value.toLatin1() : safely(str, value);
  return MAY_COMPOSE.test(text) ? text.normalize('NFC') : text;
}

/** `repr` laid out to `width` columns, as `pprint` does, but with strings unbroken and dictionaries unsorted. */
export function prettyRepr(value: Value, width = 80): string {
  return safeStr(safely((item) => prettyFormat(item, width), value));
}

function safely(show: (value: Value) => string, value: Value): string {
  try {
    return show(value);
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return `<Unrepresentable object ${typeName(value)}. Error: ${describePyError(error)}>`;
  }
}

/** An exception as Robot Framework reports it: generic class names are left out. */
export function describePyError({ typeName: name, message, reported }: PyError): string {
  if (reported !== undefined) return reported;
  if (!message) return name;
  return isGenericError(name) ? message : `${name}: ${message}`;
}

export function isGenericError(typeName: string): boolean {
  return /^(?:AssertionError|Error|Exception|RuntimeError)$/.test(typeName);
}

/** Any iterable but text and bytes. Dictionaries count too. */
export function isListLike(value: Value): boolean {
  return (
    Array.isArray(value) || (value instanceof PyObject && value.iterate !== undefined && !(value instanceof PyBytes))
  );
}

const FALSE_WORDS = new Set(['FALSE', 'NO', 'OFF', '0', 'NONE', '']);

/** Truth of an option's value: words like `no` and `off` are false. */
export function isRobotTruthy(value: Value): boolean {
  return typeof value === 'string' ? !FALSE_WORDS.has(value.toUpperCase()) : isTruthy(value);
}
