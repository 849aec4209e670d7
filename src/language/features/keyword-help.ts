/** A keyword's documentation in the small space of a hover or of signature help. */
import type { Keyword } from '../../engine/keywords/keyword';
import type { KeywordOwner } from '../../engine/keywords/owner';
import { hasIntroduction } from '../../libdoc/building/library';
import { formatIntroduction } from '../../libdoc/markup/formatter';
import { htmlToText } from '../../libdoc/markup/plain-text';
import { safeHtml } from '../../libdoc/markup/safe-html';
import type { LibraryDoc } from '../../libdoc/model';
import { type KeywordView, type Row, viewKeyword } from '../../libdoc/reading/view';
import { escapeHtml } from '../../text/html';
import { normalizeName } from '../../text/normalize';
import { formatterOf, pageOfOwner } from '../analysis/doc-pages';
import type { Scope } from '../analysis/scope';
import type { DocTopic } from '../docs-protocol';

export interface KeywordHelp {
  readonly topic?: DocTopic;
  readonly html: string;
  /** Both plain text. */
  readonly summary: string;
  noteOn(parameterName: string): string;
}

const NO_HELP: KeywordHelp = { html: '', summary: '', noteOn: () => '' };

export function helpFor(scope: Scope, { name }: Keyword, owner: KeywordOwner): KeywordHelp {
  const page = pageOfOwner(scope, owner);
  const keyword = page?.library.keywords.find((candidate) => candidate.name === name);
  if (!page || !keyword) return NO_HELP;
  // The editor shows a declared example as code of its own.
  const view = viewKeyword({ ...keyword, example: undefined }, page.library.format, formatterOf(page.library));
  return {
    topic: { page: page.id, anchor: name },
    html: htmlOf(view),
    summary: view.summary,
    noteOn(parameterName) {
      const row = view.args.find((one) => normalizeName(one.name.replace(/^\*+/, '')) === normalizeName(parameterName));
      return htmlToText(row?.html ?? '').trim();
    },
  };
}

export function introductionHtml(library: LibraryDoc): string {
  return hasIntroduction(library) ? safeHtml(formatIntroduction(library, formatterOf(library))) : '';
}

function htmlOf({ lead, passages, args, returns, raises }: KeywordView): string {
  const sections = listOf('Arguments', args) + listOf('Returns', returns ? [returns] : []) + listOf('Raises', raises);
  return lead + sections + passages.map(({ html }) => html).join('');
}

function listOf(title: string, rows: readonly Row[]): string {
  const items = rows
    .filter(({ html }) => html !== '')
    .map(({ name, html }) => {
      const label = name && `<code>${escapeHtml(name)}</code>: `;
      return `<li>${label}${html.replace(/^<p[^<>]*>(.*?)<\/p>/s, '$1')}</li>`;
    });
  return items.length > 0 ? `<p><b>${title}</b></p><ul>${items.join('')}</ul>` : '';
}
