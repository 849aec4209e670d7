/** The keyword behind a call, as listeners see it. What they change in it holds for that call only. */
import type { LibraryKeyword } from '../keywords/keyword';
import type { Lookup } from '../keywords/lookup';
import type { ImportedLibrary } from '../keywords/namespace';
import { describeMissingKeyword } from '../keywords/not-found';
import type { IfBranch, Resource, Step, TryBranch, UserKeyword } from '../model';
import type { PreparedCall } from '../running/calls/prepare';
import type { Run } from '../running/run';

export type Implementation =
  | { readonly kind: 'user'; readonly keyword: UserKeyword; readonly owner: Resource }
  | { readonly kind: 'library'; readonly keyword: LibraryKeyword; readonly owner: ImportedLibrary | undefined }
  | InvalidKeyword;

export interface InvalidKeyword {
  readonly kind: 'invalid';
  readonly name: string;
  /** A listener that takes it away makes the call pass. */
  error: string | undefined;
}

export function implementationOf(run: Run, { lookup, scope, call }: PreparedCall): Implementation {
  if (lookup.kind !== 'found') {
    const error = lookup.kind === 'missing' ? describeMissingKeyword(scope, call.name) : lookup.message;
    return { kind: 'invalid', name: call.name, error };
  }
  const { keyword, owner } = lookup;
  if (keyword.error !== undefined) return { kind: 'invalid', name: keyword.name, error: keyword.error };
  if (keyword.kind === 'library') {
    return { kind: 'library', keyword, owner: run.suite.namespace.scope.libraries.find((each) => each === owner) };
  }
  const { setup, body, teardown } = keyword.definition;
  const parts = { setup: setup && { ...setup }, body: ownSteps(run, body), teardown: teardown && { ...teardown } };
  const file = Array.from(run.resources.values()).find((each) => each.owner === owner);
  return {
    kind: 'user',
    keyword: { ...keyword.definition, ...parts },
    owner: file?.resource ?? run.suite.model.resource,
  };
}

/** The call as the listeners have left its implementation. */
export function withImplementation(prepared: PreparedCall, implementation: Implementation): PreparedCall {
  return { ...prepared, plan: null, lookup: revisedLookup(prepared.lookup, implementation) };
}

function revisedLookup(lookup: Lookup, implementation: Implementation): Lookup {
  if (implementation.kind === 'invalid') {
    const { name, error } = implementation;
    if (error !== undefined) return { kind: 'ambiguous', message: error, candidates: [] };
    const keyword = { ...DOING_NOTHING, name };
    return { kind: 'found', keyword, name, matchedName: name, owner: { name: undefined, keywords: [keyword] } };
  }
  if (implementation.kind !== 'user' || lookup.kind !== 'found' || lookup.keyword.kind !== 'user') return lookup;
  const definition = implementation.keyword;
  return { ...lookup, keyword: { ...lookup.keyword, definition, args: definition.args, error: definition.error } };
}

const DOING_NOTHING: Omit<LibraryKeyword, 'name'> = {
  kind: 'library',
  args: { parameters: [{ name: 'args', kind: 'VAR_POSITIONAL' }] },
  doc: '',
  tags: [],
  resolves: 0,
  invoke: () => null,
};

/** A copy that listeners may change. A dry run knows recursion by meeting the same step again, so it shares them. */
export function ownSteps(run: Run, steps: readonly Step[]): Step[] {
  return run.options.dryRun ? [...steps] : copySteps(steps);
}

function copySteps<Item extends Step | IfBranch | TryBranch>(steps: readonly Item[]): Item[] {
  return steps.map((step) => {
    if ('body' in step) return { ...step, body: copySteps(step.body) };
    return 'branches' in step ? { ...step, branches: copySteps<IfBranch | TryBranch>(step.branches) } : { ...step };
  });
}
