import { bundledFiles } from '../bundled-files';
import { DEFAULT_RUN_SETTINGS, type Project } from '../project';
import { COURSE_FILE } from './course-root';

/** What a teacher starts a course from. */
export const COURSE_TEMPLATE: Project = {
  name: 'My course',
  files: bundledFiles(
    import.meta.glob<string>('./**/*', { base: './template', query: '?raw', import: 'default', eager: true }),
  ),
  openFile: COURSE_FILE,
  runSettings: DEFAULT_RUN_SETTINGS,
};
