import type { LibraryDoc } from './model';
import { libraryPage } from './pages/library-page';
import type { PageOptions } from './pages/page';
import { withSpecTexts } from './specs/spec-texts';
import { writeJsonSpec } from './specs/write-json';
import { writeXmlSpec } from './specs/write-xml';

export const EXPORT_FORMATS = ['HTML', 'XML', 'JSON', 'LIBSPEC'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportOptions extends PageOptions {
  /** Whether a spec file keeps the texts as they were written. By default only XML does. */
  readonly specTexts?: 'RAW' | 'HTML';
}

export function exportLibrary(library: LibraryDoc, format: ExportFormat, options: ExportOptions): string {
  if (format === 'HTML') return libraryPage(library, options);
  const spec = withSpecTexts(library, options.specTexts ?? (format === 'XML' ? 'RAW' : 'HTML'));
  return (format === 'JSON' ? writeJsonSpec : writeXmlSpec)(spec, options.generated);
}
