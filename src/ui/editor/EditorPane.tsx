import { FilePlus, FileText } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { InspectorSlot } from '../debug/DebugSlots';
import { useProject } from '../files/project-store';
import { openDialog } from '../layout/layout-store';
import { engineAtRest } from '../run/run-actions';
import { afterPaint } from '../widgets/after-paint';
import { Button } from '../widgets/Button';
import { EmptyState } from '../widgets/EmptyState';
import { ProgressLine } from '../widgets/ProgressLine';
import styles from './EditorPane.module.css';
import { FileTabs } from './FileTabs';
import { EditorPanel } from './panel/EditorPanel';

const LONGEST_WAIT_MILLISECONDS = 700;

const BinaryView = lazy(async () => ({ default: (await import('../files/BinaryView')).BinaryView }));
const CodeEditor = lazy(async () => {
  // Monaco takes far longer to start than the engine does, and would hold up the first result.
  await Promise.race([engineAtRest(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MILLISECONDS))]);
  await afterPaint();
  return { default: (await import('./CodeEditor')).CodeEditor };
});

export function EditorPane(): ReactElement {
  const path = useProject(({ project }) => project.openFile);
  return (
    <div className={styles.pane}>
      {path === undefined ? (
        <NoOpenFile />
      ) : (
        <>
          <FileTabs openPath={path} />
          <div className={styles.content} role="tabpanel" aria-label={path}>
            <FileView path={path} />
          </div>
        </>
      )}
      <InspectorSlot pane="editor" />
      <EditorPanel />
    </div>
  );
}

export function FileView({ path }: { readonly path: string }): ReactElement {
  const bytes = useProject(({ project }) => {
    const content = project.files.get(path);
    return typeof content === 'string' ? undefined : content;
  });
  if (bytes) {
    return (
      <Suspense>
        <BinaryView path={path} bytes={bytes} />
      </Suspense>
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
    <Button icon={FilePlus} onPress={() => openDialog({ kind: 'new-entry', entry: 'file' })}>
      Create a file
    </Button>
  );
  return (
    <EmptyState icon={FileText} title="No file is open" actions={create}>
      Pick one from the list of files, or start a new one.
    </EmptyState>
  );
}
