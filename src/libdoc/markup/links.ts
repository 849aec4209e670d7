const IMAGE_EXTENSION = /\.(jpe?g|png|gif|bmp|svg)$/i;
const URL_START = /^(["'([{]*)([a-z][\p{L}\p{N}_+,.-]*:\/\/)/iu;
const TRAILING_PUNCTUATION = `)]}"'.,!?:;|`;

/** Turns the URLs in escaped text into links, or into images where `images` is set and they name one. */
export function formatUrls(escaped: string, { images }: { readonly images: boolean }): string {
  if (!escaped.includes('://')) return escaped;
  return escaped.replace(/[^ \n]+/g, (word) => {
    const [start, opening = ''] = URL_START.exec(word) ?? [];
    if (start === undefined || start.length === word.length) return word;
    let end = word.length;
    while (end > start.length + 1 && TRAILING_PUNCTUATION.includes(word.charAt(end - 1))) end--;
    const url = word.slice(opening.length, end);
    if (/[\s|]/.test(url)) return word;
    return opening + (images && isImage(url) ? image(url, url) : link(url, url)) + word.slice(end);
  });
}

/** Formats each `[target|content]` of an escaped line, and the plain URLs between them. */
export function formatLinks(line: string): string {
  let html = '';
  let done = 0;
  for (;;) {
    const open = line.indexOf('[', done);
    const pipe = open < 0 ? -1 : line.indexOf('|', open + 2);
    const close = pipe < 0 ? -1 : line.indexOf(']', pipe);
    if (close < 0) return html + formatUrls(line.slice(done), { images: true });
    html += formatUrls(line.slice(done, open), { images: true }) + customLink(line.slice(open + 1, close));
    done = close + 1;
  }
}

function customLink(inside: string): string {
  const pipe = inside.indexOf('|');
  const target = inside.slice(0, pipe).trim();
  const content = inside.slice(pipe + 1).trim();
  if (isImage(content)) return link(target, image(content, target || content));
  return isImage(target) ? image(target, content || target) : link(target, content || target);
}

function isImage(text: string): boolean {
  return text.startsWith('data:image/') || IMAGE_EXTENSION.test(text);
}

function link(target: string, content: string): string {
  return `<a href="${escapeQuotes(target)}">${content}</a>`;
}

function image(source: string, title: string): string {
  return `<img src="${escapeQuotes(source)}" title="${escapeQuotes(title)}">`;
}

function escapeQuotes(text: string): string {
  return text.replaceAll('"', '&quot;');
}
