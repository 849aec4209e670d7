/** What the name at a position stands for, and everywhere else that it is written. */
import type { Keyword } from '../../engine/keywords/keyword';
import type { KeywordOwner } from '../../engine/keywords/owner';
import type { Token } from '../../syntax/tokens';
import { cachedByIdentity } from '../../text/cache';
import { bindArguments, callsOf } from '../analysis/calls';
import { unitAt } from '../analysis/document';
import { importsOf, type ResolvedImport } from '../analysis/imports';
import { unitsOf } from '../analysis/rows';
import { type Scope, scopeOf } from '../analysis/scope';
import { DYNAMIC, keyOf, type VariableDefinition, variableDefinitionsOf } from '../analysis/variable-definitions';
import { findMeaning, type Meaning } from '../analysis/variable-scope';
import { variableUsesOf } from '../analysis/variable-uses';
import type { Position, Range } from '../protocol';
import { contains, rangeOf } from '../ranges';

interface Place {
  readonly path: string;
  readonly cell: Token;
  readonly range: Range;
}

export interface KeywordMention extends Place {
  readonly kind: 'keyword';
  readonly keyword: Keyword;
  readonly owner: KeywordOwner;
  readonly isDefinition: boolean;
}

export interface VariableMention extends Place {
  readonly kind: 'variable';
  readonly meaning: Meaning;
  /** Where the name has no braces around it, as in `$name` and `name=value`. */
  readonly form: 'braced' | 'bare' | 'named-argument';
}

export type Mention =
  KeywordMention | VariableMention | (Place & { readonly kind: 'import'; readonly resolved: ResolvedImport });

/** A variable comes before the keyword whose name holds it. */
export function mentionAt(scope: Scope, position: Position): Mention | undefined {
  const isHere = ({ range }: Place): boolean => contains(range, position);
  const imports = importsOf(scope.workspace, scope.document).map(
    (resolved): Mention => ({
      kind: 'import',
      path: scope.document.path,
      cell: resolved.name,
      range: rangeOf(resolved.name),
      resolved,
    }),
  );
  const onDecoration = ({ range: { start, end }, form }: VariableMention): boolean =>
    start.line === position.line &&
    position.column < end.column &&
    position.column >= start.column - { braced: 2, bare: 1, 'named-argument': 0 }[form];
  const variables = variableMentions(scope);
  return (
    variables.find(isHere) ??
    variables.find(onDecoration) ??
    keywordMentions(scope).find(isHere) ??
    imports.find(isHere)
  );
}

const keywordMentions = cachedByIdentity(({ workspace, document }: Scope): KeywordMention[] => {
  const { path, owner } = document;
  const byLine = new Map(owner.keywords.map((keyword) => [keyword.line, keyword]));
  const definitions = unitsOf(document.tree).flatMap(({ name: cell, line }): KeywordMention[] => {
    const keyword = byLine.get(line);
    return keyword ? [{ kind: 'keyword', path, cell, range: rangeOf(cell), keyword, owner, isDefinition: true }] : [];
  });
  const calls = callsOf(workspace, document).flatMap(({ name: cell, lookup, role }) => {
    const candidates =
      lookup.kind === 'missing' || role === 'template-row'
        ? []
        : lookup.kind === 'found'
          ? [lookup]
          : lookup.candidates;
    return candidates.map(({ keyword, owner: source, matchedName }): KeywordMention => {
      const range = rangeOf(cell, cell.text.length - matchedName.length);
      return { kind: 'keyword', path, cell, range, keyword, owner: source, isDefinition: false };
    });
  });
  return [...definitions, ...calls];
});

const variableMentions = cachedByIdentity((scope: Scope): VariableMention[] => {
  const { workspace, document } = scope;
  const { shared, locals } = variableDefinitionsOf(document);
  const definitions = [shared, ...locals.values()].flatMap((table) =>
    [...table].flatMap(([key, list]) => (key === DYNAMIC ? [] : list)),
  );
  const mentions = new Map<number, VariableMention>();
  const add = (cell: Token, start: number, meaning: Meaning | undefined, form: VariableMention['form']): void => {
    if (!meaning) return;
    const range = rangeOf(cell, start, start + meaning.name.length);
    mentions.set(cell.offset + start, { kind: 'variable', path: document.path, cell, range, meaning, form });
  };
  for (const { name, cell, start, unit } of [...definitions, ...variableUsesOf(workspace, document)]) {
    add(cell, start, findMeaning(scope, unit, name), cell.text[start - 1] === '{' ? 'braced' : 'bare');
  }
  for (const { lookup, args } of callsOf(workspace, document)) {
    if (lookup.kind !== 'found' || lookup.keyword.kind !== 'user') continue;
    const { keyword } = lookup;
    for (const { cell, parameter, valueStart } of bindArguments(keyword, args)) {
      const home =
        valueStart > 0 && parameter?.kind !== 'VAR_NAMED' ? workspace.document(keyword.source ?? '') : undefined;
      const unit = home && unitAt(home, keyword.line ?? 0);
      if (home && parameter)
        add(cell, 0, findMeaning(scopeOf(workspace, home), unit, parameter.name), 'named-argument');
    }
  }
  return [...mentions.values()];
});

/** An argument hides any wider variable. A step that assigns to the name of a wider one changes it, in a reader's mind. */
export function definitionsOf({ locals, shared }: Meaning): readonly VariableDefinition[] {
  return locals.some(({ reach }) => reach === 'argument') && !shared.some(({ unit }) => unit === locals[0]?.unit)
    ? locals
    : [...shared, ...locals];
}

export function sameMentions(scope: Scope, target: Mention): (KeywordMention | VariableMention)[] {
  const { workspace } = scope;
  const scopes = [...new Set([...workspace.documents(), ...scope.documents])].map((document) =>
    scopeOf(workspace, document),
  );
  if (target.kind === 'import') return [];
  if (target.kind === 'keyword')
    return scopes.flatMap(keywordMentions).filter(({ keyword }) => keyword === target.keyword);
  const key = keyOf(target.meaning.name);
  const definitions = new Set(definitionsOf(target.meaning));
  return scopes
    .flatMap(variableMentions)
    .filter(({ meaning }) => keyOf(meaning.name) === key)
    .filter(({ meaning }) =>
      definitions.size > 0 ? definitionsOf(meaning).some((one) => definitions.has(one)) : meaning.outside,
    );
}
