import { layoutOf } from '../../engine/arguments/layout';
import { formatParameter } from '../../engine/arguments/signature';
import type { Parameter, TypeInfo } from '../../engine/arguments/spec';
import { standardType } from '../../engine/conversion/type-names';
import { deprecationNote } from '../../engine/keywords/documentation';
import type { Keyword } from '../../engine/keywords/keyword';
import { isPrivate, type KeywordOwner } from '../../engine/keywords/owner';
import { findVariables } from '../../syntax/variables';
import { normalizeText } from '../../text/normalize';
import { str } from '../../values/repr';
import { addSetting } from '../additions';
import { bindArguments, type Invocation, takesNamedArguments } from '../analysis/calls';
import { bddPrefixLength, type Scope } from '../analysis/scope';
import type { Completion, Range } from '../protocol';
import { rangeOf } from '../ranges';
import type { Cursor } from './cursor';
import { escapeSnippet } from './snippets';

export function importedOwners({ keywords }: Scope): KeywordOwner[] {
  return [keywords.suiteFile, ...keywords.resources, ...keywords.libraries];
}

export function completeKeywords(scope: Scope, { cell }: Cursor): Completion[] {
  const { document, workspace } = scope;
  const imported = importedOwners(scope);
  const others = [...workspace.environment.standardLibraries.values()].filter(
    ({ name }) => !imported.some(({ standardName }) => standardName === name),
  );
  const typed = cell.text.toLowerCase();
  const bddLength = bddPrefixLength(scope, cell.text);
  const dot = typed.lastIndexOf('.');
  const named = [...imported, ...others].filter(
    ({ name }) => dot > 0 && name && normalizeText(name) === normalizeText(typed.slice(bddLength, dot)),
  );
  const range = rangeOf(cell, named.length > 0 ? dot + 1 : bddLength);
  const items = (named.length > 0 ? named : [...imported, ...others]).flatMap((owner) => {
    const extraEdits = imported.includes(owner) ? undefined : [addSetting(document, 'Library', owner.name ?? '')];
    const isOwn = owner.source === document.path;
    return owner.keywords
      .filter((keyword) => keyword.name !== '' && (isOwn || !isPrivate(keyword)))
      .map((keyword): Completion => {
        const rank = extraEdits || deprecationNote(keyword.doc) !== undefined ? 4 : owner.standardName ? 2 : 1;
        // A name that itself starts with the typed BDD prefix replaces it.
        const repeatsPrefix =
          bddLength > 0 && named.length === 0 && keyword.name.toLowerCase().startsWith(typed.slice(0, bddLength));
        const text = keyword.embedded ? embeddedSnippet(keyword) : keyword.name;
        return {
          label: keyword.name,
          kind: 'keyword',
          range: repeatsPrefix ? rangeOf(cell) : range,
          text,
          snippet: !!keyword.embedded,
          detail: owner.name,
          rank,
          extraEdits,
        };
      });
  });
  const owners = named.length > 0 ? [] : imported.flatMap(({ name }) => name ?? []);
  return [
    ...items,
    ...owners.map((label): Completion => ({ label, kind: 'library', range, text: `${label}.`, rank: 3 })),
  ];
}

function embeddedSnippet({ name, embedded }: Keyword): string {
  const slots = findVariables(name, { identifiers: '$' });
  const parts = slots.map(
    (slot, index) =>
      `${escapeSnippet(name.slice(slots[index - 1]?.end ?? 0, slot.start))}\${${index + 1}:${escapeSnippet(embedded?.names[index] ?? '')}}`,
  );
  return parts.join('') + escapeSnippet(name.slice(slots.at(-1)?.end));
}

export function completeArguments({ lookup, args }: Invocation, { cell }: Cursor): Completion[] {
  if (lookup.kind !== 'found') return [];
  const { keyword } = lookup;
  const bound = bindArguments(keyword, args);
  const current = bound.pop();
  const values = current?.parameter ? completeValues(current.parameter, rangeOf(cell, current.valueStart)) : [];
  if (current?.valueStart || !takesNamedArguments(keyword)) return values;
  const free = [...layoutOf(keyword.args).byName.values()].filter(
    (parameter) => !bound.some((given) => given.parameter === parameter),
  );
  const names = free.map((parameter): Completion => {
    const label = `${parameter.name}=`;
    return { label, kind: 'argument', range: rangeOf(cell), text: label, detail: formatParameter(parameter), rank: 2 };
  });
  return [...values, ...names];
}

function completeValues({ type, default: fallback }: Parameter, range: Range): Completion[] {
  const labels = type ? literalsOf(type) : typeof fallback === 'boolean' ? ['True', 'False'] : [];
  return [...new Set(labels)].map((label) => ({ label, kind: 'value', range, text: label, rank: 1 }));
}

function literalsOf({ name, nested = [], choices, members }: TypeInfo): string[] {
  if (members) return [...members];
  if (choices) return choices.map((choice) => str(choice));
  const standard = standardType(name);
  if (standard === 'union') return nested.flatMap(literalsOf);
  return standard === 'bool' ? ['True', 'False'] : [];
}
