/** Finds the keywords among the members of a library, and runs them. */
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword as engineKeyword } from '../../engine/keywords/declare';
import { collectKeywords, embeddedArgumentsOf, keywordNameOf } from '../../engine/keywords/found-keywords';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { KeywordFailure } from '../../engine/running/failure';
import type { Task } from '../../engine/task';
import type { Value } from '../../values/value';
import { ANY_ARGUMENTS } from '../outline/facts';
import type { OutlinedKeyword } from '../outline/outline';
import type { ScriptOutline } from '../outline/script/library';
import { callArguments } from './arguments';
import type { Calls } from './calls';
import { Declared } from './declared';
import { describeThrown, isVerdict, tracebackOf } from './errors';
import { isClass, publicMembers } from './members';
import { fromScript, toScript } from './values';

export interface KeywordSource {
  readonly outline: ScriptOutline;
  readonly calls: Calls;
  /** The instance of the running test or suite, or else the module's exports. */
  readonly holder: () => object;
}

/** Leaves out, and reports, those that cannot be keywords. */
export function findKeywords(source: KeywordSource, report: (text: string) => void): LibraryKeyword[] {
  const withEmbedded = (found: LibraryKeyword): LibraryKeyword => ({
    ...found,
    embedded: embeddedArgumentsOf(found.name, found.args),
  });
  return collectKeywords(candidatesIn(source), withEmbedded, report);
}

function candidatesIn(source: KeywordSource): LibraryKeyword[] {
  const { outline, holder } = source;
  // A module's re-exports are getters.
  const members = publicMembers(holder(), { getters: '__esModule' in holder() });
  return members.flatMap(([member, value]) => {
    if (member === 'default' || outline.hidden.has(member)) return [];
    if (typeof value !== 'function')
      return declarationsIn(value).map((declared, index) => declaredKeyword(source, declared, member, index));
    const unread = {
      name: keywordNameOf(member),
      args: ANY_ARGUMENTS,
      doc: '',
      tags: [],
      source: outline.source,
      line: outline.line,
    };
    return isClass(value) ? [] : [functionKeyword(source, outline.functions.get(member) ?? unread, member)];
  });
}

function declarationsIn(value: unknown): Declared[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => item instanceof Declared);
}

function functionKeyword({ calls, holder }: KeywordSource, facts: OutlinedKeyword, member: string): LibraryKeyword {
  return {
    ...facts,
    kind: 'library',
    invoke: (given, context) =>
      invoke(calls, context, () => {
        const owner = holder();
        return Reflect.apply(Reflect.get(owner, member), owner, callArguments(facts.args, given));
      }),
  };
}

function declaredKeyword(
  { calls, holder }: KeywordSource,
  first: Declared,
  member: string,
  index: number,
): LibraryKeyword {
  const { facts, signature } = first;
  const { invoke: invokeByName } = engineKeyword({
    name: facts.name,
    doc: facts.doc,
    args: signature,
    run: (values: Readonly<Record<string, Value>>, context) =>
      invoke(calls, context, () => {
        const owner = holder();
        const args = facts.args.parameters.map(({ name, kind, type }) => [
          name,
          toScript(values[name] ?? null, kind.startsWith('VAR') ? undefined : type),
        ]);
        // Each instance of a class makes declarations of its own.
        const { run } = declarationsIn(Reflect.get(owner, member))[index] ?? first;
        return run.call(owner, Object.fromEntries(args));
      }),
  });
  return { ...facts, kind: 'library', invoke: invokeByName };
}

function* invoke(calls: Calls, context: KeywordContext, action: () => unknown): Task<Value> {
  try {
    return fromScript(yield* calls.run(action));
  } catch (error) {
    if (isVerdict(error)) throw error;
    const traceback = tracebackOf(error);
    if (traceback !== undefined) context.log(traceback);
    throw new KeywordFailure(describeThrown(error));
  }
}
