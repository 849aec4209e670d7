import type { ResolvedArguments } from '../../engine/arguments/resolve';
import type { KeywordContext, WriteLevel } from '../../engine/keywords/context';
import { splitTagsFromDoc } from '../../engine/keywords/documentation';
import { embeddedArgumentsOf, keywordNameOf } from '../../engine/keywords/found-keywords';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { KeywordFailure } from '../../engine/running/failure';
import type { Task } from '../../engine/task';
import { normalizeTags } from '../../text/tags';
import { PyDict } from '../../values/containers/dict';
import { repr } from '../../values/repr';
import { robotTypeName, safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { call, type Server } from './client';
import type { Description } from './descriptions';
import { badAnswer, readSignature } from './signature';

const LEVELS: readonly WriteLevel[] = ['TRACE', 'DEBUG', 'INFO', 'CONSOLE', 'HTML', 'WARN', 'ERROR'];
/** Starts a message in a keyword's output: `*WARN*`, or with its time in milliseconds, `*INFO:1308435758660*`. */
const MARKER = new RegExp(String.raw`^\*(${LEVELS.join('|')})(?::(\d{1,14}(?:\.\d+)?))?\*`, 'm');

/** Throws a `DataError` when the description is invalid. */
export function remoteKeyword(server: Server, description: Description): LibraryKeyword {
  const name = keywordNameOf(description.name);
  const args = readSignature(description.args, description.types);
  const { doc, tags } = splitTagsFromDoc(readDoc(description.doc ?? ''));
  return {
    kind: 'library',
    name,
    args,
    embedded: embeddedArgumentsOf(name, args),
    doc,
    tags: normalizeTags([...readTags(description.tags || []), ...tags]),
    conversion: { convert: description.types !== null },
    invoke: (given, context) => runKeyword(server, description.name, given, context),
  };
}

function readDoc(doc: Value): string {
  if (typeof doc === 'string') return doc;
  throw badAnswer('get_keyword_documentation', `a string, got ${robotTypeName(doc)}`);
}

function readTags(tags: Value): string[] {
  if (Array.isArray(tags) && tags.every((tag) => typeof tag === 'string')) return tags;
  throw badAnswer('get_keyword_tags', 'a list of strings');
}

function* runKeyword(server: Server, name: string, given: ResolvedArguments, context: KeywordContext): Task<Value> {
  // A server that knows nothing of named arguments takes only two parameters.
  const named = given.named.length > 0 ? [new PyDict(given.named)] : [];
  const answer = yield* call(context.host, server, 'run_keyword', name, given.positional, ...named);
  if (answer.kind === 'failed') throw new KeywordFailure(answer.inKeyword);
  const result = answer.value;
  if (!(result instanceof PyDict) || result.get('status') === undefined) {
    throw new KeywordFailure(`Invalid remote result dictionary: ${repr(result)}`);
  }
  const text = (key: string): string => safeStr(result.get(key) ?? '');
  const isSet = (key: string): boolean => isTruthy(result.get(key) ?? false);
  logOutput(text('output'), context);
  if (result.get('status') !== 'PASS') {
    const traits = { fatal: isSet('fatal'), continuable: isSet('continuable') };
    throw new KeywordFailure(text('error') || 'RemoteError', traits, text('traceback'));
  }
  const returned = result.get('return');
  return returned === undefined ? '' : returned;
}

function logOutput(output: string, context: KeywordContext): void {
  const [unmarked = '', ...marked] = output.trim().split(MARKER);
  if (unmarked !== '') context.log(unmarked.trim());
  for (let index = 0; index < marked.length; index += 3) {
    const [name, time, message = ''] = marked.slice(index, index + 3);
    const level = LEVELS.find((known) => known === name);
    context.log(message.trim(), level, { time: time === undefined ? undefined : Number(time) });
  }
}
