import { Code, Files, GraduationCap, ListChecks, type LucideIcon } from 'lucide-react';
import { type ComponentType, Fragment, type ReactElement, useState } from 'react';
import { Group, Panel, type PanelProps } from 'react-resizable-panels';
import { LazyLessonPane } from '../course/CourseExtras';
import { useIsInLesson } from '../course/lesson-origin';
import { EditorPane } from '../editor/EditorPane';
import { FilesPane } from '../files/FilesPane';
import { useScale } from '../presenter/presenter-mode';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { PaneSeparator } from '../widgets/PaneSeparator';
import { type Pane, PHONE_LAYOUT, showPane, useLayout } from './layout-store';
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

const FILES: PaneDefinition = {
  id: 'files',
  title: 'Files',
  icon: Files,
  Content: FilesPane,
  size: { defaultSize: 196, collapsible: true, groupResizeBehavior: 'preserve-pixel-size' },
};
const EDITOR: PaneDefinition = {
  id: 'editor',
  title: 'Editor',
  icon: Code,
  Content: EditorPane,
  size: { minSize: 240 },
};
const RESULTS: PaneDefinition = {
  id: 'results',
  title: 'Results',
  icon: ListChecks,
  Content: ResultsPane,
  size: { defaultSize: '43%', minSize: 340 },
};
/** It stands where the files do, and has them as one of its tabs. */
const LESSON: PaneDefinition = {
  id: 'files',
  title: 'Lesson',
  icon: GraduationCap,
  Content: LazyLessonPane,
  size: { minSize: 320, collapsible: true },
};

const FILES_MIN_PIXELS = 140;

/** A window narrower than this has no room for a lesson, the editor and the results in a row. */
const THREE_COLUMNS_PIXELS = 1600;

export function Workspace(): ReactElement {
  const [isPhone, isInLesson] = [useMediaQuery(PHONE_LAYOUT), useIsInLesson()];
  if (isPhone) return <OnePaneAtATime panes={[isInLesson ? LESSON : FILES, EDITOR, RESULTS]} />;
  return <main className={styles.workspace}>{isInLesson ? <PanesBesideLesson /> : <PanesSideBySide />}</main>;
}

function PanesSideBySide(): ReactElement {
  const [savedSizes] = useState(() => usePreferences.getState().paneSizes);
  const files = { ...FILES, size: { ...FILES.size, minSize: FILES_MIN_PIXELS * useScale() } };
  return (
    <Group
      defaultLayout={savedSizes}
      onLayoutChanged={(paneSizes, { isUserInteraction }) =>
        isUserInteraction && usePreferences.setState({ paneSizes })
      }
    >
      <Panels panes={[files, EDITOR, RESULTS]} />
    </Group>
  );
}

function PanesBesideLesson(): ReactElement {
  const isWide = useMediaQuery(`(min-width: ${THREE_COLUMNS_PIXELS * useScale()}px)`);
  const work = [EDITOR, RESULTS].map((pane) => ({ ...pane, size: { minSize: isWide ? 300 : 100 } }));
  return (
    <Group>
      <Panels panes={[{ ...LESSON, size: { ...LESSON.size, defaultSize: isWide ? '30%' : '38%' } }]} />
      <PaneSeparator label="Resize lesson" />
      <Panel id="work" minSize={340}>
        <Group orientation={isWide ? 'horizontal' : 'vertical'}>
          <Panels panes={work} />
        </Group>
      </Panel>
    </Group>
  );
}

function Panels({ panes }: { readonly panes: readonly PaneDefinition[] }): ReactElement[] {
  return panes.map(({ id, title, Content, size }, index) => (
    <Fragment key={id}>
      {index > 0 && <PaneSeparator label={`Resize ${title.toLowerCase()}`} />}
      <Panel id={id} {...size}>
        <ErrorBoundary>
          <Content />
        </ErrorBoundary>
      </Panel>
    </Fragment>
  ));
}

function OnePaneAtATime({ panes }: { readonly panes: readonly PaneDefinition[] }): ReactElement {
  const shown = useLayout((state) => state.pane);
  return (
    <>
      <main className={styles.workspace}>
        {panes.map(({ id, Content }) => (
          <div key={id} className={styles.layer} inert={id !== shown}>
            <ErrorBoundary>
              <Content />
            </ErrorBoundary>
          </div>
        ))}
      </main>
      <nav className={styles.switcher} aria-label="Panes">
        {panes.map(({ id, title, icon: Icon }) => (
          <button key={id} type="button" aria-current={id === shown} onClick={() => showPane(id)}>
            <Icon size={16} aria-hidden />
            {title}
          </button>
        ))}
      </nav>
    </>
  );
}
