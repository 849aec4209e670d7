/** Checks what a server says of a keyword's arguments. Failures are `DataError`s. */
import { parseSignature } from '../../engine/arguments/signature';
import type { ArgumentSpec, Parameter, TypeInfo } from '../../engine/arguments/spec';
import { parseType } from '../../engine/conversion/parse-type';
import { DataError } from '../../engine/errors';
import { listItems, plural } from '../../text/wording';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { repr } from '../../values/repr';
import { robotTypeName, safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';

interface Item {
  /** With its stars. */
  readonly name: string;
  readonly default?: Value;
}

export function readSignature(args: Value | undefined, types: Value | undefined): ArgumentSpec {
  const items = readItems(args === undefined ? ['*args'] : (args ?? ['*varargs', '**kwargs']));
  const declared = items.filter(({ name }) => !isSeparator(name));
  // Names may hold anything and defaults are values already, so only the shape is parsed.
  const { parameters: shapes } = parseSignature(items.map(shapeOf));
  const parameters = shapes.map(({ kind }, index): Parameter => {
    const { name = '', default: fallback } = declared[index] ?? {};
    return { kind, name: name.replace(/^\*{1,2}/, ''), default: fallback };
  });
  const typesByName = readTypes(types, parameters);
  return { parameters: parameters.map((one) => ({ ...one, type: readType(typesByName.get(one.name)) })) };
}

export function badAnswer(method: string, expected: string): DataError {
  return new DataError(`Calling dynamic method '${method}' failed: Return value must be ${expected}.`);
}

function readItems(args: Value): Item[] {
  const isItem = (item: Value): boolean => typeof item === 'string' || (Array.isArray(item) && item.length > 0);
  if (!Array.isArray(args) || !args.every(isItem)) {
    throw badAnswer('get_keyword_arguments', 'a list of strings or non-empty tuples');
  }
  return args.map((item) => {
    const parts = Array.isArray(item) ? item : safeStr(item).split(/=(.*)/s, 2);
    const [name, fallback] = parts;
    if (typeof name === 'string' && parts.length <= 2 && (fallback === undefined || !/^(\*|\/$)/.test(name))) {
      return { name, default: fallback };
    }
    const shown = Array.isArray(item) ? repr(new PyTuple(item)) : item;
    throw new DataError(`Invalid argument specification: Invalid argument "${shown}".`);
  });
}

function isSeparator(name: string): boolean {
  return name === '*' || name === '/';
}

function shapeOf({ name, default: fallback }: Item): string {
  return isSeparator(name) ? name : `${/^\*{0,2}/.exec(name)?.[0]}name${fallback === undefined ? '' : '=None'}`;
}

function readTypes(types: Value | undefined, parameters: readonly Parameter[]): Map<string, Value | undefined> {
  const names = parameters.map(({ name }) => name);
  if (types === undefined || !isTruthy(types)) return new Map();
  if (types instanceof PyDict) {
    const byName = new Map(Array.from(types.entries(), ([name, type]) => [safeStr(name), type]));
    const unknown = [...byName.keys()].filter((name) => name !== 'return' && !names.includes(name)).sort();
    if (unknown.length === 0) return byName;
    throw new DataError(
      `Type information given to non-existing argument${plural(unknown.length)} ${listItems(unknown)}.`,
    );
  }
  if (!Array.isArray(types)) {
    throw new DataError(`Type information must be given as a dictionary or a list, got ${robotTypeName(types)}.`);
  }
  if (types.length <= names.length) return new Map(names.map((name, index) => [name, types[index]]));
  throw new DataError(
    `Type information given to ${types.length} argument${plural(types.length)} ` +
      `but keyword has only ${names.length} argument${plural(names.length)}.`,
  );
}

/** An empty text stands for no type, and a list for a union. */
function readType(type: Value | undefined): TypeInfo | undefined {
  if (type === undefined || !isTruthy(type)) return undefined;
  return parseType([type].flat().map(safeStr).join(' | '));
}
