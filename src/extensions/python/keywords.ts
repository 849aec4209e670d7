import { parseEmbedded } from '../../engine/arguments/embedded';
import { layoutOf } from '../../engine/arguments/layout';
import type { CustomTypes } from '../../engine/conversion/converter';
import { DataError } from '../../engine/errors';
import { splitTagsFromDoc } from '../../engine/keywords/documentation';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { Task } from '../../engine/task';
import { normalizeName } from '../../text/normalize';
import { PyDict } from '../../values/dict';
import { PyTuple } from '../../values/tuple';
import type { Value } from '../../values/value';
import { PythonError } from './bridge/errors';
import type { Python } from './python';
import type { PythonType, Signature } from './signature';

interface ValidKeyword {
  /** A function of `robopad.keywords` that takes the instance and the arguments. */
  readonly runner: Value;
  readonly name: string;
  readonly doc: string;
  readonly tags: readonly string[];
  readonly args: Signature & { readonly returns?: PythonType };
  readonly source?: string;
  readonly line?: number;
  readonly resolves?: number;
}

export type KeywordFacts = ValidKeyword | { readonly name: string; readonly problem: string };

interface Owner {
  readonly python: Python;
  readonly custom: CustomTypes;
  instance(): Value;
  report(text: string): void;
}

const DUPLICATE = 'Keyword with same name defined multiple times.';

/** Leaves out, and reports, those that cannot be keywords. */
export function createKeywords(described: readonly KeywordFacts[], owner: Owner): LibraryKeyword[] {
  const keywords = new Map<string | KeywordFacts, LibraryKeyword>();
  for (const facts of described) {
    try {
      if ('problem' in facts) throw new DataError(facts.problem);
      const keyword = createKeyword(facts, owner);
      const key = keyword.embedded ? facts : normalizeName(keyword.name);
      const earlier = keywords.get(key);
      keywords.set(key, earlier ? { ...earlier, error: DUPLICATE } : keyword);
      if (earlier) throw new DataError(DUPLICATE);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      owner.report(`Adding keyword '${facts.name}' failed: ${error.message}`);
    }
  }
  return [...keywords.values()];
}

function createKeyword(facts: ValidKeyword, { python, custom, instance }: Owner): LibraryKeyword {
  const { runner, name, args, source, line, resolves } = facts;
  const { doc, tags } = splitTagsFromDoc(facts.doc);
  const embedded = parseEmbedded(name);
  if (embedded && embedded.names.length > layoutOf(args).maximum) {
    throw new DataError('Keyword must accept at least as many positional arguments as it has embedded arguments.');
  }
  if (embedded?.types.some(Boolean)) {
    throw new DataError(
      "Library keywords do not support type information with embedded arguments like '${arg: type}'. " +
        'Use type hints with function arguments instead.',
    );
  }
  return {
    kind: 'library',
    name,
    args,
    embedded,
    doc,
    tags: [...facts.tags, ...tags],
    source,
    line,
    resolves,
    conversion: { custom, convert: args.converts },
    *invoke({ positional, named }): Task<Value> {
      try {
        return yield* python.perform('keywords.run', runner, instance(), new PyTuple(positional), new PyDict(named));
      } catch (error) {
        throw error instanceof PythonError ? error.asFailure() : error;
      }
    },
  };
}
