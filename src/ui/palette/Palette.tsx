import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useState } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { wakeAnalysis } from '../editor/analysis/wake';
import { useOpenOutline } from '../editor/outline/open-outline';
import { closeDialog } from '../layout/layout-store';
import dialog from '../widgets/Dialog.module.css';
import { commandEntries, fileEntries, type PaletteEntry, symbolEntries } from './entries';
import styles from './Palette.module.css';
import { searchTitles } from './search';

const MAX_SHOWN = 100;

export function Palette({ initialQuery = '' }: { readonly initialQuery?: string }): ReactElement {
  const id = useId();
  const [query, setQuery] = useState(initialQuery);
  const [steps, setSteps] = useState(0);
  const entries = useEntries(query);
  const usable = entries.filter((entry) => !entry.isDisabled);
  const current = usable.at(steps % usable.length);
  const idOf = (entry: PaletteEntry): string => `${id}${entries.indexOf(entry)}`;
  const currentId = current && idOf(current);

  useEffect(() => void wakeAnalysis(), []);
  useEffect(() => void document.getElementById(currentId ?? '')?.scrollIntoView({ block: 'nearest' }), [currentId]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown') setSteps(steps + 1);
    else if (event.key === 'ArrowUp') setSteps(steps - 1);
    else if (event.key === 'Enter' && current) choose(current);
    else return;
    event.preventDefault();
  }

  return (
    <ModalOverlay className={dialog.overlay} isOpen isDismissable onOpenChange={closeDialog}>
      <Modal className={`${dialog.modal} ${styles.modal}`}>
        <Dialog className={dialog.dialog} aria-label="Command palette">
          <div className={styles.search}>
            <Search size={15} aria-hidden />
            <input
              autoFocus
              role="combobox"
              aria-label="Search commands"
              aria-expanded={entries.length > 0}
              aria-controls={id}
              aria-activedescendant={currentId}
              placeholder="Type a command, / for files, @ for tests"
              autoCapitalize="off"
              autoComplete="off"
              spellCheck={false}
              value={query}
              onKeyDown={onKeyDown}
              onChange={({ target }) => {
                setQuery(target.value);
                setSteps(0);
              }}
            />
          </div>
          <div id={id} className={styles.list} role="listbox" aria-label="Matches" hidden={entries.length === 0}>
            {entries.map((entry) => (
              <Option key={entry.id} id={idOf(entry)} entry={entry} isCurrent={entry === current} />
            ))}
          </div>
          {entries.length === 0 && <p className={styles.empty}>Nothing matches. Try fewer words.</p>}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function useEntries(query: string): PaletteEntry[] {
  const outline = useOpenOutline();
  const [commands] = useState(commandEntries);
  return useMemo(() => {
    const [, prefix = '', words = ''] = /^([/@>]?)(.*)/s.exec(query) ?? [];
    const byPrefix: Record<string, PaletteEntry[]> = { '>': commands, '/': fileEntries(), '@': symbolEntries(outline) };
    return searchTitles(byPrefix[prefix] ?? Object.values(byPrefix).flat(), words).slice(0, MAX_SHOWN);
  }, [query, commands, outline]);
}

/** The dialog must be gone before the entry can move the focus. */
function choose(entry: PaletteEntry): void {
  flushSync(closeDialog);
  entry.perform();
}

interface OptionProps {
  readonly id: string;
  readonly entry: PaletteEntry;
  readonly isCurrent: boolean;
}

function Option({ id, entry, isCurrent }: OptionProps): ReactElement {
  const { title, icon: Icon, shortcut, remark, isDisabled } = entry;
  return (
    // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the field has the focus and the keys.
    <div
      id={id}
      className={styles.option}
      role="option"
      aria-selected={isCurrent}
      aria-disabled={isDisabled}
      onClick={() => isDisabled || choose(entry)}
    >
      <Icon size={14} aria-hidden />
      <span>{title}</span>
      {remark && <small>{remark}</small>}
      {shortcut && <kbd>{shortcut}</kbd>}
    </div>
  );
}
