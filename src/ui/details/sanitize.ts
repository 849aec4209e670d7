import createPurifier from 'dompurify';

const ALLOWED_TAGS = `a abbr b big blockquote br caption center cite code dd del details div dl dt em figcaption figure
  font h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp small span strike strong sub summary sup table tbody
  td tfoot th thead tr tt u ul var`.split(/\s+/);

const ALLOWED_ATTR = 'align alt class color colspan height href open rowspan src start style title width'.split(' ');

/** None of these can name a resource or move anything out of its place. */
const ALLOWED_STYLES = 'color background-color font-style font-weight text-align text-decoration-line'.split(' ');

/** The classes in the messages that Rebot writes. */
const ALLOWED_CLASSES = new Set(
  'merge pass fail skip old-status new-status old-message new-message robot-note'.split(' '),
);

export interface SanitizeOptions {
  /** Lets images come from files beside the page. */
  readonly localImages: boolean;
}

const purifier = createPurifier(window);

/** Untrusted HTML as elements that run nothing and load nothing from another machine. */
export function sanitize(html: string, { localImages }: SanitizeOptions): DocumentFragment {
  // The fragment belongs to an inert document, where images do not load, until it is put in the page.
  const fragment = purifier.sanitize(html, {
    ALLOWED_TAGS,
    ALLOWED_ATTR,
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return document.createDocumentFragment();
  for (const image of fragment.querySelectorAll('img')) {
    const source = image.getAttribute('src') ?? '';
    if (!/^data:image\//i.test(source) && !(localImages && isBesidePage(source)))
      image.replaceWith(describeImage(image, source));
  }
  for (const element of fragment.querySelectorAll<HTMLElement>('[style], [class]')) restrictLook(element);
  for (const link of fragment.querySelectorAll('a'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  return fragment;
}

function isBesidePage(source: string): boolean {
  if (source === '' || !URL.canParse(source, location.href)) return false;
  const { protocol, host, pathname } = new URL(source, location.href);
  // `file:////host/share` names another machine on Windows.
  return protocol === location.protocol && host === location.host && !pathname.startsWith('//');
}

function describeImage(image: HTMLImageElement, source: string): HTMLElement {
  const isLink = /^https?:\/\//i.test(source) && image.closest('a') === null;
  const description = image.ownerDocument.createElement(isLink ? 'a' : 'span');
  description.textContent = `[Image not loaded: ${image.alt || source}]`;
  if (isLink) description.setAttribute('href', source);
  return description;
}

function restrictLook(element: HTMLElement): void {
  const styles = ALLOWED_STYLES.map((name) => [name, element.style.getPropertyValue(name)] as const);
  const classes = [...element.classList].filter((name) => ALLOWED_CLASSES.has(name));
  element.removeAttribute('style');
  element.removeAttribute('class');
  for (const [name, value] of styles) if (value !== '') element.style.setProperty(name, value);
  if (classes.length > 0) element.dataset.look = classes.join(' ');
}
