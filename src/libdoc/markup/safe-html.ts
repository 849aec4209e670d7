import { FilterXSS } from 'xss';

const PLAIN_TAGS =
  `abbr b big blockquote br caption cite code dd del div dl dt em h1 h5 h6 hr i ins kbd li mark ol pre q
  s samp small strong sub sup table tbody tfoot thead tr tt u ul var`.split(/\s+/);

const filter = new FilterXSS({
  whiteList: {
    ...Object.fromEntries(PLAIN_TAGS.map((tag) => [tag, []])),
    a: ['href', 'title', 'class'],
    img: ['src', 'alt', 'title', 'width', 'height'],
    span: ['class'],
    p: ['style'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
    h2: ['id'],
    h3: ['id'],
    h4: ['id'],
  },
  css: { whiteList: { 'white-space': true } },
  onTagAttr(_tag, name, value) {
    if (name === 'class') return value === 'name' ? 'class="name"' : '';
    // The filter would drop an address beside the page, such as `logo.png`. Without these characters it has no scheme.
    return /^(href|src)$/.test(name) && /^\w[\w./#%-]*$/.test(value) ? `${name}="${value}"` : undefined;
  },
});

/** HTML that can run nothing. Any other element shows as the text that it was written as. */
export function safeHtml(html: string): string {
  return filter.process(html);
}
