import type { Link } from './address';
import type { LinkedProject } from './linked-files';

/** Loads only the code for this form of link. Throws a DataError that says what is wrong with the link. */
export async function readLink({ form, value }: Link, page: string): Promise<LinkedProject> {
  if (form === 'project') return { project: (await import('./packed-project')).unpackProject(value), remarks: [] };
  const [{ readPlaygroundLink }, { createDownload }] = await Promise.all([
    import('./playground/playground-link'),
    import('./download'),
  ]);
  return readPlaygroundLink(form, value, { page, download: createDownload() });
}
