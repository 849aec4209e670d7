/** Opens the course that the page's address names. See docs/courses.md. */
import { DataError } from '../../engine/errors';
import type { Files } from '../../project/course/course';
import { readCourse } from '../../project/course/reading/read-course';
import { findLink } from '../../project/links/address';
import { createDownload, rawGitHubAddress, toWebAddress } from '../../project/links/download';
import { readLink } from '../../project/links/read-link';
import { keepCourse } from './known-courses';
import { BASICS } from './lesson-origin';
import { openCourse } from './open-course';

/** Throws a DataError that says why it cannot. */
export async function openCourseAt(name: string, lessonId: string | undefined): Promise<void> {
  const link = findLink(location);
  if (name === BASICS) return openCourse(BASICS, lessonId);
  if (name !== '') return openHandedOut(await downloadCourse(name), lessonId);
  if (link) return openHandedOut((await readLink(link, location.href)).project.files, lessonId);
  throw new DataError("It names no course. It may have been cut off at the '#'.");
}

async function downloadCourse(address: string): Promise<Files> {
  const url = toWebAddress(address, location.href);
  const [bytes, { readZip }] = await Promise.all([
    createDownload()(rawGitHubAddress(url) ?? url),
    import('../../project/archive/read-zip'),
  ]);
  return (await readZip(bytes)).files;
}

async function openHandedOut(files: Files, lessonId: string | undefined): Promise<void> {
  const { course, mistakes } = readCourse(files);
  if (course) return openCourse(await keepCourse(course), lessonId);
  const [first] = mistakes.map(({ path, line, message }) => `${path}${line ? `, line ${line}` : ''}: ${message}`);
  throw new DataError(`Its course has a mistake that the teacher has to mend. ${first}`);
}
