import { bundledFiles } from '../bundled-files';
import type { Files } from './course';

/** The built-in course. */
export const BASICS_FILES: Files = bundledFiles(
  import.meta.glob<string>('./**/*', { base: './basics', query: '?raw', import: 'default', eager: true }),
);
