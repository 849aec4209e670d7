import { Binary, FilePlus, FileText, X } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { baseName } from '../../text/paths';
import { FileIcon } from '../files/FileIcon';
import { openFile, useProject } from '../files/project-store';
import { openDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { EmptyState } from '../widgets/EmptyState';
import { ProgressLine } from '../widgets/ProgressLine';
import styles from './EditorPane.module.css';
import { closeTab, useOpenTabs } from './open-tabs';

const CodeEditor = lazy(async () => {
  await afterPaint();
  return { default: (await import('./CodeEditor')).CodeEditor };
});

/** A hidden tab paints nothing, so the wait is bounded. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 200);
  });
}

export function EditorPane(): ReactElement {
  const paths = useOpenTabs((state) => state.paths);
  const openPath = useProject(({ project }) => project.openFile);
  if (openPath === undefined || !paths.includes(openPath)) return <NoOpenFile />;
  return (
    <Tabs className={styles.pane} selectedKey={openPath} onSelectionChange={(path) => openFile(String(path))}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys pressed on the tabs inside. */}
      <div className={styles.bar} onKeyDown={({ key }) => key === 'Delete' && closeTab(openPath)}>
        <TabList className={styles.list} aria-label="Open files">
          {paths.map((path) => (
            <FileTab key={path} path={path} paths={paths} />
          ))}
        </TabList>
      </div>
      <TabPanel id={openPath} className={styles.content}>
        <FileView path={openPath} />
      </TabPanel>
    </Tabs>
  );
}

function FileTab({ path, paths }: { readonly path: string; readonly paths: readonly string[] }): ReactElement {
  const name = baseName(path);
  const isAmbiguous = paths.some((other) => other !== path && baseName(other) === name);
  return (
    <Tab id={path} className={styles.tab}>
      <FileIcon path={path} />
      {isAmbiguous ? path : name}
      {/* A tab may not hold a button. The keyboard closes it with Delete. */}
      <span
        className={styles.close}
        title="Close"
        aria-hidden
        onPointerDown={(event) => event.stopPropagation()}
        onClick={(event) => {
          event.stopPropagation();
          closeTab(path);
        }}
      >
        <X size={12} />
      </span>
    </Tab>
  );
}

function FileView({ path }: { readonly path: string }): ReactElement {
  const isText = useProject(({ project }) => typeof project.files.get(path) === 'string');
  if (!isText) {
    return (
      <EmptyState icon={Binary} title="This file is not text">
        It cannot be edited here, but your suites can read it.
      </EmptyState>
    );
  }
  return (
    <Suspense fallback={<TextPreview path={path} />}>
      <CodeEditor path={path} />
    </Suspense>
  );
}

const PREVIEW_LENGTH = 10_000;

/** Shows the text, where the editor is about to, while that loads. */
function TextPreview({ path }: { readonly path: string }): ReactElement {
  const text = useProject(({ project }) => String(project.files.get(path)).slice(0, PREVIEW_LENGTH));
  return (
    <>
      <ProgressLine label="Loading the editor" />
      <pre className={styles.preview}>{text}</pre>
    </>
  );
}

function NoOpenFile(): ReactElement {
  const create = (
    <Button icon={FilePlus} onPress={() => openDialog({ kind: 'file-name' })}>
      Create a file
    </Button>
  );
  return (
    <EmptyState icon={FileText} title="No file is open" actions={create}>
      Pick one from the list of files, or start a new one.
    </EmptyState>
  );
}
