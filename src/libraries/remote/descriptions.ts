/** Asks a server which keywords it has. */
import { DataError } from '../../engine/errors';
import type { Host } from '../../engine/host';
import type { Task } from '../../engine/task';
import { PyDict } from '../../values/containers/dict';
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { call, type Server } from './client';

/** A keyword in the server's own words, not yet checked. What the server did not tell is absent. */
export interface Description {
  readonly name: string;
  readonly args?: Value;
  readonly types?: Value;
  readonly doc?: Value;
  readonly tags?: Value;
}

type Aspect = Exclude<keyof Description, 'name'>;

/** Each aspect's key in `get_library_information`, and the older method that tells it for one keyword. */
const GETTERS: readonly (readonly [aspect: Aspect, method: string])[] = [
  ['args', 'get_keyword_arguments'],
  ['types', 'get_keyword_types'],
  ['doc', 'get_keyword_documentation'],
  ['tags', 'get_keyword_tags'],
];

export function* describeKeywords(host: Host, server: Server): Task<Description[]> {
  const information = yield* call(host, server, 'get_library_information');
  if (information.kind === 'returned' && information.value instanceof PyDict) return fromInformation(information.value);
  const descriptions: Description[] = [];
  for (const name of yield* keywordNames(host, server)) descriptions.push(yield* describeKeyword(host, server, name));
  return descriptions;
}

/** Entries such as `__intro__` are not keywords. */
function fromInformation(information: PyDict): Description[] {
  return Array.from(information.entries(), ([name, facts]): Description => {
    const aspects = facts instanceof PyDict ? GETTERS.map(([aspect]) => [aspect, facts.get(aspect)]) : [];
    return { name: safeStr(name), ...Object.fromEntries(aspects) };
  }).filter(({ name }) => !/^__.*__$/.test(name));
}

function* keywordNames(host: Host, server: Server): Task<Set<string>> {
  const result = yield* call(host, server, 'get_keyword_names');
  const names = result.kind === 'returned' ? result.value : undefined;
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return new Set(names);
  const reason =
    result.kind === 'failed'
      ? `Connecting remote server at ${server.uri} failed: ${result.atImport}`
      : 'Return value must be a list of strings.';
  throw new DataError(
    `Getting keyword names from library 'Remote' failed: Calling dynamic method 'get_keyword_names' failed: ${reason}`,
  );
}

/** A server need not have any of the getters. */
function* describeKeyword(host: Host, server: Server, name: string): Task<Description> {
  const aspects: Partial<Record<Aspect, Value>> = {};
  for (const [aspect, method] of GETTERS) {
    const result = yield* call(host, server, method, name);
    if (result.kind === 'returned') aspects[aspect] = result.value;
  }
  return { name, ...aspects };
}
