/** The addresses of courses and examples. This loads with the page, so it only recognises them. */

export function hasTeachingRoute({ search }: Pick<URL, 'search'> = location): boolean {
  const query = new URLSearchParams(search);
  return query.has('course') || query.has('gallery');
}

export function withoutTeachingRoute(address: string): string {
  const url = new URL(address);
  for (const name of ['course', 'lesson', 'gallery']) url.searchParams.delete(name);
  return url.href;
}

/** Throws a DataError when the address names something that cannot be opened. */
export async function followTeachingRoute(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const course = query.get('course');
  if (course !== null) return (await import('./course-route')).openCourseAt(course, query.get('lesson') ?? undefined);
  const { exampleWithId, openExample } = await import('../examples/open-example');
  await openExample(exampleWithId(query.get('gallery') ?? ''));
}
