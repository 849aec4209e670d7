import { Code, Files, ListChecks, type LucideIcon } from 'lucide-react';
import { type ComponentType, Fragment, type ReactElement, useState } from 'react';
import { Group, Panel, type PanelProps, Separator } from 'react-resizable-panels';
import { EditorPane } from '../editor/EditorPane';
import { FilesPane } from '../files/FilesPane';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { type Pane, showPane, useLayout } from './layout-store';
import { usePreferences } from './preferences';
import { ResultsPane } from './ResultsPane';
import { useMediaQuery } from './use-media-query';
import styles from './Workspace.module.css';

interface PaneDefinition {
  readonly id: Pane;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly Content: ComponentType;
  readonly size: PanelProps;
}

const PANES: readonly PaneDefinition[] = [
  {
    id: 'files',
    title: 'Files',
    icon: Files,
    Content: FilesPane,
    size: { defaultSize: 196, minSize: 140, collapsible: true, groupResizeBehavior: 'preserve-pixel-size' },
  },
  { id: 'editor', title: 'Editor', icon: Code, Content: EditorPane, size: { minSize: 240 } },
  {
    id: 'results',
    title: 'Results',
    icon: ListChecks,
    Content: ResultsPane,
    size: { defaultSize: '43%', minSize: 340 },
  },
];

export function Workspace(): ReactElement {
  return useMediaQuery('(max-width: 760px)') ? <OnePaneAtATime /> : <PanesSideBySide />;
}

function PanesSideBySide(): ReactElement {
  const [savedSizes] = useState(() => usePreferences.getState().paneSizes);
  return (
    <main className={styles.workspace}>
      <Group
        defaultLayout={savedSizes}
        onLayoutChanged={(paneSizes, { isUserInteraction }) =>
          isUserInteraction && usePreferences.setState({ paneSizes })
        }
      >
        {PANES.map(({ id, title, Content, size }, index) => (
          <Fragment key={id}>
            {index > 0 && <Separator className={styles.separator} aria-label={`Resize ${title.toLowerCase()}`} />}
            <Panel id={id} {...size}>
              <ErrorBoundary>
                <Content />
              </ErrorBoundary>
            </Panel>
          </Fragment>
        ))}
      </Group>
    </main>
  );
}

function OnePaneAtATime(): ReactElement {
  const shown = useLayout((state) => state.pane);
  return (
    <>
      <main className={styles.workspace}>
        {PANES.map(({ id, Content }) => (
          <div key={id} className={styles.layer} inert={id !== shown}>
            <ErrorBoundary>
              <Content />
            </ErrorBoundary>
          </div>
        ))}
      </main>
      <nav className={styles.switcher} aria-label="Panes">
        {PANES.map(({ id, title, icon: Icon }) => (
          <button key={id} type="button" aria-current={id === shown} onClick={() => showPane(id)}>
            <Icon size={16} aria-hidden />
            {title}
          </button>
        ))}
      </nav>
    </>
  );
}
