import type { CustomTypes } from '../../engine/conversion/converter';
import { DataError } from '../../engine/errors';
import { splitTagsFromDoc } from '../../engine/keywords/documentation';
import { collectKeywords, embeddedArgumentsOf } from '../../engine/keywords/found-keywords';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { Task } from '../../engine/task';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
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

/** Leaves out, and reports, those that cannot be keywords. */
export function createKeywords(described: readonly KeywordFacts[], owner: Owner): LibraryKeyword[] {
  return collectKeywords(described, (facts) => createKeyword(facts, owner), owner.report);
}

function createKeyword(facts: KeywordFacts, { python, custom, instance }: Owner): LibraryKeyword {
  if ('problem' in facts) throw new DataError(facts.problem);
  const { runner, name, args, source, line, resolves } = facts;
  const { doc, tags } = splitTagsFromDoc(facts.doc);
  return {
    kind: 'library',
    name,
    args,
    embedded: embeddedArgumentsOf(name, args),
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
