/** What a page's address asks to open. It loads with the page, so it only recognises links and reads none. */

/** The official playground's query parameters, in its order of precedence. */
const PLAYGROUND_FORMS = ['codeProject', 'code-gh-url', 'example', 'code-url'] as const;
export type PlaygroundForm = (typeof PLAYGROUND_FORMS)[number];

export interface Link {
  /** The parameter's name. `project` is Robopad's own, and is in the fragment. */
  readonly form: 'project' | PlaygroundForm;
  readonly value: string;
}

type Address = Pick<URL, 'search' | 'hash'>;

export function findLink({ search, hash }: Address): Link | undefined {
  const packed = new URLSearchParams(hash.slice(1)).get('project');
  if (packed !== null) return { form: 'project', value: packed };
  const query = new URLSearchParams(search);
  const form = PLAYGROUND_FORMS.find((name) => query.has(name));
  return form && { form, value: query.get(form) ?? '' };
}

/** The same address without any link, and with its other parameters. */
export function withoutLink(address: string): string {
  const url = new URL(address);
  for (const form of PLAYGROUND_FORMS) url.searchParams.delete(form);
  if (new URLSearchParams(url.hash.slice(1)).has('project')) url.hash = '';
  return url.href;
}

/** `page` has no fragment, and for the official playground's forms no query either. */
export function toAddress({ form, value }: Link, page: string): string {
  return `${page}${form === 'project' ? '#' : '?'}${new URLSearchParams({ [form]: value })}`;
}
