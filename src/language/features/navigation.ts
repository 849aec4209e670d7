import { examineKeywordName } from '../../engine/building/keyword-name';
import { findVariables } from '../../syntax/variables';
import { unitAt } from '../analysis/document';
import { lookUp, type Scope, scopeOf } from '../analysis/scope';
import { keyOf } from '../analysis/variable-definitions';
import { findMeaning } from '../analysis/variable-scope';
import { intendedMarker } from '../markers';
import type { FileEdit, LanguageService, Location, Position, Refusal } from '../protocol';
import { comparePositions, rangeOf } from '../ranges';
import {
  definitionsOf,
  type KeywordMention,
  type Mention,
  mentionAt,
  sameMentions,
  type VariableMention,
} from './symbols';

function startOfLine(path: string | undefined, line = 1): Location[] {
  return path === undefined ? [] : [{ path, range: { start: { line, column: 1 }, end: { line, column: 1 } } }];
}

export function findDefinitions(scope: Scope, position: Position): Location[] {
  const mention = mentionAt(scope, position);
  if (!mention) return [];
  if (mention.kind === 'import') return startOfLine(mention.resolved.path);
  if (mention.kind === 'keyword')
    return startOfLine(mention.keyword.source ?? mention.owner.source, mention.keyword.line);
  const { meaning } = mention;
  const written = definitionsOf(meaning).map(({ path, cell, start, name }) => ({
    path,
    range: rangeOf(cell, start, start + name.length),
  }));
  return [...written, ...startOfLine(meaning.outside?.path, meaning.outside?.line)];
}

export function findReferences(scope: Scope, position: Position): Location[] {
  const mention = mentionAt(scope, position);
  return (mention ? sameMentions(scope, mention) : [])
    .map(({ path, range }) => ({ path, range }))
    .sort((a, b) => a.path.localeCompare(b.path) || comparePositions(a.range.start, b.range.start));
}

function renamable(mention: Mention | undefined): KeywordMention | VariableMention | Refusal {
  if (!mention || mention.kind === 'import') return { refused: 'Only keywords and variables can be renamed.' };
  if (mention.kind === 'keyword') {
    return mention.keyword.kind === 'user'
      ? mention
      : { refused: `This keyword is defined by the library ${mention.owner.name}.` };
  }
  return mention.meaning.outside ? { refused: 'This variable is not defined in a suite or resource file.' } : mention;
}

export function prepareRename(scope: Scope, position: Position): ReturnType<LanguageService['prepareRename']> {
  const target = renamable(mentionAt(scope, position));
  if ('refused' in target) return target;
  return { range: target.range, text: target.kind === 'keyword' ? target.keyword.name : target.meaning.name };
}

export function rename(scope: Scope, position: Position, written: string): { edits: FileEdit[] } | Refusal {
  const target = renamable(mentionAt(scope, position));
  if ('refused' in target) return target;
  const name = target.kind === 'variable' ? written.trim().replace(/^[$@&]\{(.*)\}$/, '$1') : written.trim();
  const mentions = sameMentions(scope, target);
  const refused =
    target.kind === 'keyword'
      ? refuseKeywordName(scope, target, mentions, name)
      : refuseVariableName(scope, target, mentions, name);
  if (refused !== undefined) return { refused };
  const edits = mentions.map((mention) => {
    const text =
      mention.kind === 'keyword'
        ? renamedCall(mention, name)
        : mention.form === 'bare'
          ? name.replaceAll(' ', '_')
          : name;
    return { path: mention.path, range: mention.range, text };
  });
  return { edits };
}

function scopesOf({ workspace }: Scope, mentions: readonly Mention[]): Scope[] {
  const documents = [...new Set(mentions.map(({ path }) => path))].flatMap((path) => workspace.document(path) ?? []);
  return documents.map((document) => scopeOf(workspace, document));
}

function refuseKeywordName(
  scope: Scope,
  { keyword }: KeywordMention,
  mentions: readonly Mention[],
  name: string,
): string | undefined {
  if (/^$|\s\s|[\t\r\n]|^[#*|[]|^\.\.\.$|^[$@&]\{[^}]*\} ?=?$/.test(name) || intendedMarker(name) === name)
    return `'${name}' cannot be the name of a keyword.`;
  const { error } = examineKeywordName(name);
  if (error) return error;
  const slots = findVariables(name, { identifiers: '$' }).map(({ base }) => keyOf(base.split(':')[0] ?? ''));
  if (slots.toSorted().join() !== (keyword.embedded?.names ?? []).map(keyOf).sort().join()) {
    return 'The new name must have the same embedded arguments.';
  }
  const isTaken = scopesOf(scope, mentions).some((one) => {
    const lookup = lookUp(one, name);
    return lookup.kind === 'ambiguous' || (lookup.kind === 'found' && lookup.keyword !== keyword);
  });
  return isTaken ? `There is already a keyword named '${name}'.` : undefined;
}

function refuseVariableName(
  scope: Scope,
  { meaning }: VariableMention,
  mentions: readonly Mention[],
  name: string,
): string | undefined {
  if (!/^[\p{L}_](?:[\p{L}\p{N}_]| (?! ))*$/u.test(name))
    return 'A variable name needs letters, digits, underscores and single spaces only.';
  if (keyOf(name) === keyOf(meaning.name)) return undefined;
  const isTaken = scopesOf(scope, mentions).some((one) => {
    return mentions.some((mention) => {
      if (mention.path !== one.document.path || (mention.kind === 'variable' && mention.form === 'named-argument'))
        return false;
      return findMeaning(one, unitAt(one.document, mention.cell.line), name);
    });
  });
  return isTaken ? `There is already a variable named '${name}'.` : undefined;
}

/** A call keeps the values that it gives to embedded arguments. */
function renamedCall({ keyword: { embedded }, cell, range, isDefinition }: KeywordMention, name: string): string {
  if (!embedded || isDefinition) return name;
  const values = embedded.parse(cell.text.slice(range.start.column - 1 - cell.column));
  return findVariables(name, { identifiers: '$' }).reduceRight((text, { base, start, end }) => {
    const value = values[embedded.names.findIndex((one) => keyOf(one) === keyOf(base.split(':')[0] ?? ''))];
    return text.slice(0, start) + value + text.slice(end);
  }, name);
}
