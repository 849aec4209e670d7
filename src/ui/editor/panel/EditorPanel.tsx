import { ChevronDown, ListTree, SquareChevronRight } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense, useRef } from 'react';
import { LiveToggle } from '../../live/LiveToggle';
import { ProblemCounts } from '../../problems/ProblemCounts';
import { IconButton } from '../../widgets/Button';
import { OptionalLabel } from '../../widgets/OptionalLabel';
import { useActiveEditor } from '../active-editor';
import styles from './EditorPanel.module.css';
import { type PanelTab, showPanelTab, usePanel } from './panel-store';

const PanelContent = lazy(async () => ({ default: (await import('./PanelContent')).PanelContent }));
const KeywordConsole = lazy(async () => ({ default: (await import('../../repl/KeywordConsole')).KeywordConsole }));

const TITLES: Record<PanelTab, string> = { problems: 'Problems', outline: 'Outline', console: 'Keyword console' };

/** The bar under the editor, and the list that it opens. */
export function EditorPanel(): ReactElement {
  const tab = usePanel((state) => state.tab);
  const bar = useRef<HTMLDivElement>(null);
  const close = (): void => {
    bar.current?.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    showPanelTab(undefined);
  };
  return (
    <div className={styles.panel} data-open={tab !== undefined}>
      <div ref={bar} className={styles.bar}>
        <Toggle tab="problems">
          {TITLES.problems}
          <ProblemCounts />
        </Toggle>
        <Toggle tab="outline">
          <ListTree size={13} aria-hidden />
          <OptionalLabel needs={38}>{TITLES.outline}</OptionalLabel>
        </Toggle>
        <Toggle tab="console">
          <SquareChevronRight size={13} aria-hidden />
          <OptionalLabel needs={34}>{TITLES.console}</OptionalLabel>
        </Toggle>
        <CursorStatus />
        <LiveToggle />
        {tab && <IconButton size="small" icon={ChevronDown} label="Close the panel" onPress={close} />}
      </div>
      {tab && (
        <section className={styles.content} aria-label={TITLES[tab]}>
          <Suspense>{tab === 'console' ? <KeywordConsole /> : <PanelContent tab={tab} />}</Suspense>
        </section>
      )}
    </div>
  );
}

function Toggle({ tab, children }: { readonly tab: PanelTab; readonly children: ReactNode }): ReactElement {
  const isOpen = usePanel((state) => state.tab === tab);
  const toggle = (): void => showPanelTab(isOpen ? undefined : tab, { focus: tab === 'console' });
  return (
    <button type="button" className={styles.toggle} aria-expanded={isOpen} onClick={toggle}>
      {children}
    </button>
  );
}

function CursorStatus(): ReactElement {
  const cursor = useActiveEditor((state) => state.cursor);
  const tabLeaves = useActiveEditor((state) => state.tabLeaves);
  const place = cursor && `Line ${cursor.line}, column ${cursor.column}`;
  return (
    <div className={styles.cursor}>
      <span>{tabLeaves ? 'Tab leaves the editor' : place}</span>
    </div>
  );
}
