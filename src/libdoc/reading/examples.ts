/** Finds the examples in a keyword's documentation: the tables and code blocks that call it. */
import { embeddedIn } from '../../extensions/outline/facts';
import { escapeHtml } from '../../text/html';
import { normalizeName } from '../../text/normalize';
import { dedent } from '../markup/indentation';
import { htmlToText } from '../markup/plain-text';
import type { KeywordDoc } from '../model';

export interface Passage {
  readonly html: string;
  /** What it shows as lines of a test, or as whole sections, when it is an example. */
  readonly example?: string;
}

const SEPARATOR = '    ';

export function splitExamples(html: string, { name, example }: Pick<KeywordDoc, 'name' | 'example'>): Passage[] {
  const embedded = embeddedIn(name);
  const isCall = (cell: string): boolean =>
    [cell, cell.replace(/^(given|when|then|and|but) /i, '')].some(
      (text) => embedded?.matches(text) ?? normalizeName(text) === normalizeName(name),
    );
  const passages: Passage[] = [];
  let text = '';
  for (const piece of html.split(/(?=<(?:pre|table)>)|(?<=<\/(?:pre|table)>)/)) {
    const code = codeOf(piece);
    if (code?.split(/\n| {2,}|\t/).some((cell) => isCall(cell.trim()))) {
      passages.push({ html: text }, { html: piece, example: code });
      text = '';
    } else text += piece;
  }
  passages.push({ html: text });
  if (example !== undefined) passages.push({ html: `<pre>${escapeHtml(example)}</pre>`, example });
  return passages.filter((passage) => passage.html.trim() !== '');
}

function codeOf(html: string): string | undefined {
  if (html.startsWith('<pre>')) return dedent(htmlToText(html).split('\n')).join('\n').replace(/^\n+/, '').trimEnd();
  if (!html.startsWith('<table>')) return undefined;
  const rows = html.split('<tr>').map((row) => row.split(/<td[^<>]*>/).slice(1));
  return rows
    .map((cells) => cells.map((cell) => htmlToText(cell).trim()))
    .map((cells) => cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1))
    .filter((cells) => cells.length > 0)
    .map((cells) => {
      // Empty cells before the first word indent it. Later ones are empty arguments, unless only a comment follows.
      const first = cells.findIndex((cell) => cell !== '');
      const comment = cells.findIndex((cell) => cell.startsWith('#'));
      const last = cells.findLastIndex((cell, index) => cell !== '' && (comment < 0 || index < comment));
      return cells.map((cell, index) => cell || (index > first && index < last ? '${EMPTY}' : '')).join(SEPARATOR);
    })
    .join('\n');
}
