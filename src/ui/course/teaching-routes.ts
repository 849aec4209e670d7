/** The addresses of courses and examples. This loads with the page, so it only recognises them. */
import { DataError } from '../../engine/errors';
import { withoutLink } from '../../project/links/address';
import { showLinkOutcome } from '../links/link-store';

export function hasTeachingRoute({ search }: Pick<URL, 'search'> = location): boolean {
  const query = new URLSearchParams(search);
  return query.has('course') || query.has('gallery');
}

/** Resolves to whether something was opened. The address is cleared, so that a reload stays wherever the visitor has got to. */
export async function followTeachingRoute(): Promise<boolean> {
  const query = new URLSearchParams(location.search);
  const course = query.get('course');
  try {
    if (course === null) await (await import('../examples/open-example')).openExampleWithId(query.get('gallery') ?? '');
    else await (await import('./course-route')).openCourseAt(course, query.get('lesson') ?? undefined);
  } catch (error) {
    const failure = `The part of Robopad that reads it failed (${error}). Check your connection and reload the page.`;
    showLinkOutcome({ kind: 'refused', reason: error instanceof DataError ? error.message : failure });
    return false;
  }
  const address = new URL(withoutLink(location.href));
  for (const name of ['course', 'lesson', 'gallery']) address.searchParams.delete(name);
  history.replaceState(history.state, '', address);
  return true;
}
