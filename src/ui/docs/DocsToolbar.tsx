import { ArrowLeft, Download, Library, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import type { ExportFormat } from '../../libdoc/exports';
import { IconButton } from '../widgets/Button';
import { Menu } from '../widgets/Menu';
import { TextField } from '../widgets/TextField';
import styles from './Docs.module.css';
import { DOCS_HOME, goBackInDocs, searchDocs, showDocs, useDocs } from './docs-store';
import { exportShownDocs } from './export-docs';

const EXPORTS: readonly { readonly format: ExportFormat; readonly label: string; readonly hint: string }[] = [
  { format: 'HTML', label: 'HTML page', hint: 'One file, for people' },
  { format: 'JSON', label: 'JSON spec', hint: 'Texts as HTML' },
  { format: 'XML', label: 'XML spec', hint: 'Texts as written' },
  { format: 'LIBSPEC', label: 'Libspec', hint: 'XML, texts as HTML' },
];

export function DocsToolbar(): ReactElement {
  const { place, history, wantsSearchFocus } = useDocs();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!wantsSearchFocus) return undefined;
    // The palette gives the focus back to where it was as it closes.
    const timer = setTimeout(() => {
      field.current?.focus();
      field.current?.select();
      useDocs.setState({ wantsSearchFocus: false });
    }, 50);
    return () => clearTimeout(timer);
  }, [wantsSearchFocus]);
  const query = place.kind === 'index' ? place.query : '';
  const entries = EXPORTS.filter(({ format }) => place.kind === 'page' || format === 'HTML').map(
    ({ format, ...entry }) => ({ ...entry, onSelect: () => exportShownDocs(format) }),
  );
  return (
    <div className={styles.toolbar}>
      <IconButton icon={ArrowLeft} label="Back" isDisabled={history.length === 0} onPress={goBackInDocs} />
      <IconButton icon={Library} label="All libraries" onPress={() => showDocs(DOCS_HOME)} />
      <TextField
        ref={field}
        className={styles.search}
        label="Search keywords"
        hideLabel
        type="search"
        placeholder="Search keywords"
        icon={Search}
        value={query}
        onChange={searchDocs}
        onKeyDown={moveToResults}
      />
      <Menu entries={entries}>
        <IconButton icon={Download} label="Export the documentation" isDisabled={place.kind === 'index'} />
      </Menu>
    </div>
  );
}

function moveToResults(event: KeyboardEvent): void {
  const first = document.querySelector<HTMLElement>(`.${styles.link}`);
  if (event.key === 'Enter') first?.click();
  if (event.key !== 'ArrowDown') return;
  event.preventDefault();
  first?.focus();
}
