/** Variable files. JSON and YAML are read here, and code is left to the extensions. */
import { loadJson } from '../../../expressions/modules/json-loads';
import { decode } from '../../../values/codecs/codecs';
import { DotDict, PyDict } from '../../../values/containers/dict';
import { PyError } from '../../../values/errors';
import { repr } from '../../../values/repr';
import { describePyError, robotTypeName } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { DataError } from '../../errors';
import type { Extensions } from '../../extensions';
import type { Host } from '../../host';
import { type Task, waitFor } from '../../task';
import { loadYaml } from './yaml';

export function isDataVariableFile(path: string): boolean {
  return /\.(json|ya?ml)$/i.test(path);
}

/** The names have no decoration. Throws `DataError`. */
export function* readVariableFile(
  path: string,
  args: readonly Value[],
  host: Pick<Host, 'files' | 'loadPackage'>,
  extensions?: Extensions,
): Task<[name: string, value: Value][]> {
  const format = /\.json$/i.test(path) ? 'JSON' : 'YAML';
  try {
    if (extensions && !isDataVariableFile(path)) return yield* extensions.readVariables(path, args);
    if (args.length > 0) throw new DataError(`${format} variable files do not accept arguments.`);
    const text = decode(host.files.read(path));
    const data = format === 'JSON' ? loadJson(text) : loadYaml(text, yield* waitFor(() => host.loadPackage('yaml')));
    if (!(data instanceof PyDict)) {
      throw new DataError(`${format} variable file must be a mapping, got ${robotTypeName(data)}.`);
    }
    const converted = new Map<Value, Value>();
    return Array.from(data.entries(), ([name, value]) => [checkName(name), withDotAccess(value, converted)]);
  } catch (error) {
    if (!(error instanceof DataError || error instanceof PyError)) throw error;
    const given = args.length > 0 ? ` with arguments ${repr([...args])}` : '';
    const cause = error instanceof PyError ? describePyError(error) : error.message;
    throw new DataError(`Processing variable file '${path}'${given} failed: ${cause}`);
  }
}

function checkName(name: Value): string {
  if (typeof name !== 'string') throw new DataError(`Variable name must be a string, got ${robotTypeName(name)}.`);
  return name;
}

/** `converted` keeps shared parts shared, so that YAML aliases cannot multiply the work. */
function withDotAccess(value: Value, converted: Map<Value, Value>): Value {
  if (!Array.isArray(value) && !(value instanceof PyDict)) return value;
  const known = converted.get(value);
  if (known) return known;
  const result = Array.isArray(value) ? value.map((item) => withDotAccess(item, converted)) : new DotDict();
  if (value instanceof PyDict && result instanceof PyDict) {
    for (const [key, item] of value.entries()) result.set(key, withDotAccess(item, converted));
  }
  converted.set(value, result);
  return result;
}
