/** The HTML messages with which post-processing explains what it did. */

import { escapeHtml, splitHtmlMark } from '../../text/html';

const LINK = /(?<=(?:^| )["'([{]{0,8})[a-z][\w+.-]{0,30}:\/\/[^\s|]*[^\s|)\]}"'.,!?:;]/gim;

/** A message as HTML, whichever it was. */
export function asHtml(message: string): string {
  const { text, html } = splitHtmlMark(message);
  if (html) return text.trimEnd();
  return escapeHtml(text).replace(LINK, (url) => {
    return /^(javascript|vbscript|data):/i.test(url) ? url : `<a href="${url.replaceAll('"', '&quot;')}">${url}</a>`;
  });
}

export function htmlMessage(html: string): string {
  return `*HTML* ${html}`;
}

export function withNote(message: string, note: string): string {
  return htmlMessage(`${message === '' ? '' : `${asHtml(message)}<hr>`}<span class="robot-note">${note}</span>`);
}
