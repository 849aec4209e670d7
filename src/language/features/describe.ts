/** Hovers, signature help and inlay hints. */
import { formatParameter, formatSignature } from '../../engine/arguments/signature';
import type { Keyword } from '../../engine/keywords/keyword';
import type { KeywordOwner } from '../../engine/keywords/owner';
import { textsOf } from '../../syntax/tokens';
import { normalizeName } from '../../text/normalize';
import { baseName } from '../../text/paths';
import { bindArguments, callsOf } from '../analysis/calls';
import { pageOfImport } from '../analysis/doc-pages';
import type { Scope } from '../analysis/scope';
import type { Description, Hover, InlayHint, Position, Range, Signature } from '../protocol';
import { contains, rangeOf, SEPARATOR } from '../ranges';
import { importedOwners } from './complete-calls';
import { cursorAt, invocationAt } from './cursor';
import { helpFor, introductionHtml } from './keyword-help';
import { definitionsOf, mentionAt } from './symbols';

function describeKeyword(scope: Scope, keyword: Keyword, owner: KeywordOwner): Description {
  const { html, topic } = helpFor(scope, keyword, owner);
  return {
    signature: [keyword.name, ...formatSignature(keyword.args)].join(SEPARATOR),
    origin: owner.source === undefined ? owner.name : baseName(owner.source),
    html,
    topic,
    example: keyword.kind === 'library' ? keyword.example : undefined,
  };
}

export function describeCompletion(scope: Scope, label: string, detail: string | undefined): Description | undefined {
  const { standardLibraries } = scope.workspace.environment;
  for (const owner of [...importedOwners(scope), ...standardLibraries.values()]) {
    const keyword = owner.name === detail ? owner.keywords.find(({ name }) => name === label) : undefined;
    if (keyword) return describeKeyword(scope, keyword, owner);
  }
  const library = standardLibraries.get(label);
  return (
    library && {
      signature: `Library${SEPARATOR}${label}`,
      html: introductionHtml(library.documentation()),
      topic: { page: label },
    }
  );
}

export function hover(scope: Scope, position: Position): Hover | undefined {
  const mention = mentionAt(scope, position);
  if (!mention) return undefined;
  const { range } = mention;
  if (mention.kind === 'keyword') return { ...describeKeyword(scope, mention.keyword, mention.owner), range };
  if (mention.kind === 'import') {
    const { name, path } = mention.resolved;
    const page = pageOfImport(scope.workspace, mention.resolved);
    if (!page) return path === undefined ? undefined : { signature: name.text, origin: path, html: '', range };
    return {
      signature: name.text,
      origin: page.path,
      html: introductionHtml(page.library),
      topic: { page: page.id },
      range,
    };
  }
  const { meaning } = mention;
  const definitions = definitionsOf(meaning);
  const definition =
    definitions.findLast(({ unit, cell }) => unit && meaning.locals.length > 0 && cell.line <= position.line) ??
    definitions[0];
  if (!definition) return { signature: `\${${meaning.name}}`, origin: meaning.outside?.origin, html: '', range };
  const { reach, row, cell, path } = definition;
  const cells = reach === 'argument' || !row ? [cell] : row.statement.cells;
  const origin = `${reach === 'argument' ? 'Argument' : 'Set'} on line ${cell.line} of ${baseName(path)}`;
  return { signature: textsOf(cells).join(SEPARATOR), origin, html: '', range };
}

export function signatureAt(scope: Scope, position: Position): Signature | undefined {
  const cursor = cursorAt(scope.document, position);
  const invocation = cursor.inComment ? undefined : invocationAt(scope, cursor);
  if (invocation?.lookup.kind !== 'found' || invocation.name === cursor.cell) return undefined;
  const { keyword, owner } = invocation.lookup;
  const { summary, noteOn } = helpFor(scope, keyword, owner);
  let label = keyword.name;
  const parameters = keyword.args.parameters.map((parameter) => {
    const start = label.length + SEPARATOR.length;
    label += SEPARATOR + formatParameter(parameter);
    return [start, label.length] as const;
  });
  const current = bindArguments(keyword, invocation.args).at(-1)?.parameter;
  return {
    label,
    parameters,
    active: current && keyword.args.parameters.indexOf(current),
    summary,
    notes: keyword.args.parameters.map(({ name }) => noteOn(name)),
  };
}

/** A hint is left out where it says nothing: for a lone first argument, or a variable of the parameter's name. */
export function inlayHints({ workspace, document }: Scope, range: Range | undefined): InlayHint[] {
  return callsOf(workspace, document).flatMap(({ lookup, args, role }) => {
    if (lookup.kind !== 'found' || args.length < 2 || role === 'template-row') return [];
    return bindArguments(lookup.keyword, args).flatMap(({ cell, parameter, valueStart }) => {
      const position = rangeOf(cell).start;
      if (!parameter || parameter.kind === 'VAR_POSITIONAL' || valueStart > 0 || parameter.type?.name === 'KeywordName')
        return [];
      if (normalizeName(cell.text) === `\${${normalizeName(parameter.name)}}` || (range && !contains(range, position)))
        return [];
      return [{ position, label: `${parameter.name}:` }];
    });
  });
}
