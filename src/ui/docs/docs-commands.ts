import type { ExportFormat } from '../../libdoc/exports';
import type { Command } from '../commands/command';
import { whenLoaded } from '../widgets/when-loaded';
import { showDocs, startDocsSearch, useDocs } from './docs-store';

const withExports = whenLoaded(() => import('./export-docs'));

function exportCommand(format: ExportFormat, name: string): Command {
  return {
    title: `Export the shown documentation as ${name}`,
    isAvailable(): boolean {
      const { kind } = useDocs.getState().place;
      return kind === 'page' || (kind === 'suites' && format === 'HTML');
    },
    perform: () => withExports(({ exportShownDocs }) => exportShownDocs(format)),
  };
}

export const DOCS_COMMANDS = {
  searchDocs: { title: 'Search the keyword documentation', perform: startDocsSearch },
  suiteOverview: { title: 'Show the suite overview', perform: () => showDocs({ kind: 'suites' }) },
  exportDocsHtml: exportCommand('HTML', 'HTML'),
  exportDocsJson: exportCommand('JSON', 'JSON'),
  exportDocsXml: exportCommand('XML', 'XML'),
  exportDocsLibspec: exportCommand('LIBSPEC', 'libspec'),
} satisfies Record<string, Command>;
