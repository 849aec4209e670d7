import type { ExportFormat } from '../../libdoc/exports';
import { language } from '../editor/analysis/worker';
import { currentProject } from '../files/project-store';
import { downloadFile } from '../widgets/download';
import { showToast } from '../widgets/toast-store';
import { useDocs } from './docs-store';
import { suiteSelectionOf } from './suite-selection';

export async function exportShownDocs(format: ExportFormat): Promise<void> {
  const { place } = useDocs.getState();
  const [name, text] =
    place.kind === 'page'
      ? await Promise.all([
          language.ask('docsPage', place.page).then((page) => page?.view.name),
          language.ask('exportDocs', place.page, format, new Date()),
        ])
      : ['testdoc', await language.ask('exportOverview', suiteSelectionOf(currentProject()), new Date())];
  if (text) downloadFile(`${name}.${format.toLowerCase()}`, [text]);
  else showToast({ tone: 'error', message: 'There is nothing to export here. Choose a library or a suite first.' });
}
