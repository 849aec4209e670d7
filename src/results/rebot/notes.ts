/** The HTML messages with which post-processing explains what it did. */

const HTML_MARK = '*HTML*';
const LINK = /(?<=(?:^| )["'([{]{0,8})[a-z][\w+.-]{0,30}:\/\/[^\s|]*[^\s|)\]}"'.,!?:;]/gim;

/** A message as HTML, whichever it was. */
export function asHtml(message: string): string {
  if (message.startsWith(HTML_MARK)) return message.slice(HTML_MARK.length).trim();
  const escaped = message.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return escaped.replace(LINK, (url) => {
    return /^(javascript|vbscript|data):/i.test(url) ? url : `<a href="${url.replaceAll('"', '&quot;')}">${url}</a>`;
  });
}

export function htmlMessage(html: string): string {
  return `${HTML_MARK} ${html}`;
}

export function withNote(message: string, note: string): string {
  return htmlMessage(`${message === '' ? '' : `${asHtml(message)}<hr>`}<span class="robot-note">${note}</span>`);
}
