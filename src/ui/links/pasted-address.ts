import { BASICS } from '../course/lesson-origin';

/** A link that was made at any site, with what it names spelt so that `page` can open it. */
export function readPastedAddress(text: string, page: string): URL {
  const address = new URL(URL.canParse(text, page) ? text : '', page);
  const { searchParams: query } = address;
  // These may be relative to the site that the link was made at.
  for (const name of ['course', 'code-url']) {
    const value = query.get(name);
    const isAddress = value && !(name === 'course' && value === BASICS) && URL.canParse(value, address);
    if (isAddress) query.set(name, new URL(value, address).href);
  }
  query.delete('embed');
  return address;
}
