/** A course's Markdown as HTML. Anyone can write a course, so HTML in it stays text. */
import MarkdownIt from 'markdown-it';
import { toBase64 } from '../../text/base64';
import { joinPath, normalizePath, splitExtension } from '../../text/paths';
import { toBytes } from '../file-content';
import type { Files } from './course';

export interface RenderedText {
  readonly html: string;
  /** The language of each `pre` element, in order. */
  readonly languages: readonly string[];
}

const PICTURE_TYPES: Readonly<Record<string, string>> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.svg': 'image/svg+xml',
};

/** For one text. A picture counts each time that it is shown. */
const MAX_PICTURE_BYTES = 5_000_000;

const markdown = new MarkdownIt({ html: false });

/** Pictures are looked for among `files`, starting from `folder`. */
export function renderText(text: string, files: Files = new Map(), folder = '.'): RenderedText {
  const tokens = markdown.parse(text, {});
  let room = MAX_PICTURE_BYTES;
  for (const image of tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type === 'image')) {
    const path = normalizePath(joinPath(folder, markdown.normalizeLinkText(String(image.attrGet('src')))));
    const [content, type] = [files.get(path), PICTURE_TYPES[splitExtension(path)[1].toLowerCase()]];
    if (content === undefined || type === undefined || content.length > room) continue;
    room -= content.length;
    image.attrSet('src', `data:${type};base64,${toBase64(toBytes(content))}`);
  }
  return {
    html: markdown.renderer.render(tokens, markdown.options, {}),
    languages: tokens.flatMap(({ type, info }) => (type === 'fence' || type === 'code_block' ? [info.trim()] : [])),
  };
}
