import type { Language } from '../../syntax/languages';
import type { Value } from '../../values/value';
import type { Library, LibraryDefinition } from './library';
import { type Caller, findKeyword, type KeywordScope, type Lookup } from './lookup';
import type { KeywordOwner } from './owner';

export interface ImportedLibrary extends KeywordOwner {
  readonly name: string;
  readonly definition: LibraryDefinition;
  /** What `library` is a copy of, when it has an alias. */
  readonly original: Library;
  readonly library: Library;
}

interface SuiteScope extends KeywordScope {
  readonly libraries: readonly ImportedLibrary[];
}

/** What one running suite has imported so far. */
export class Namespace {
  /** Replaced on every change, so its identity tells whether an earlier lookup still holds. */
  scope: SuiteScope;
  readonly variableFiles: { readonly path: string; readonly args: readonly Value[] }[] = [];
  private readonly lookups = new Map<string, { readonly callersSource: string | undefined; readonly lookup: Lookup }>();

  constructor(suiteFile: KeywordOwner, languages: readonly Language[]) {
    this.scope = { suiteFile, resources: [], libraries: [], searchOrder: [], languages };
  }

  change(changes: Partial<SuiteScope>): void {
    this.scope = { ...this.scope, ...changes };
    this.lookups.clear();
  }

  find(name: string, caller: Caller | undefined): Lookup {
    const callersSource = caller?.source;
    const known = this.lookups.get(name);
    if (known && known.callersSource === callersSource) return known.lookup;
    const lookup = findKeyword(this.scope, name, caller);
    if (this.lookups.size >= MAX_LOOKUPS) this.lookups.clear();
    // A warning names its caller, so it cannot be shared with the other callers in that file.
    if (lookup.kind !== 'found' || lookup.warning === undefined) this.lookups.set(name, { callersSource, lookup });
    return lookup;
  }
}

const MAX_LOOKUPS = 10_000;
