import { shortDoc } from '../../engine/keywords/documentation';
import type { DocFormat, KeywordDoc } from '../model';

const CHARACTERS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const MARKERS: Readonly<Record<string, string>> = { b: '*', strong: '*', i: '_', em: '_', code: '``' };

function decodeEntities(html: string): string {
  return html.replace(/&(?:#(\d{1,6}|x[\da-fA-F]{1,5})|(amp|lt|gt|quot|apos|nbsp));/g, (_, code?: string, name = '') =>
    code === undefined ? (CHARACTERS[name] ?? '') : String.fromCodePoint(Number(`0${code}`)),
  );
}

export function htmlToText(html: string): string {
  return decodeEntities(html.replace(/<br *\/?>/g, '\n').replace(/<\/?[a-z][^<>]*>/gi, ''));
}

/** The first paragraph on one line, in the markup that it was written in. HTML's styles become Robot Framework's. */
export function summaryOf({ doc, summary }: Pick<KeywordDoc, 'doc' | 'summary'>, format: DocFormat): string {
  if (summary) return summary;
  return shortDoc(format === 'HTML' ? firstParagraphAsMarkup(doc) : doc).replaceAll('\n', ' ');
}

function firstParagraphAsMarkup(html: string): string {
  const [, first, ...rest] = html.split(/<p(?:\s[^<>]*)?>|<\/p>/);
  const paragraph = first !== undefined && rest.length > 0 ? first : html;
  return decodeEntities(
    paragraph
      .replace(/<\/?(b|strong|i|em|code)>/g, (_, tag: string) => MARKERS[tag] ?? '')
      .replace(/<\/?div[^<>]*>/g, '')
      .replace(/<br *\/?>/g, '\n'),
  );
}
