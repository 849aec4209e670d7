import { FileText } from 'lucide-react';
import type { ReactElement } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { FileView } from '../editor/EditorPane';
import { openFile, useProject } from '../files/project-store';
import { useMediaQuery } from '../layout/use-media-query';
import { QuestionDialog } from '../questions/QuestionDialog';
import { EmptyState } from '../widgets/EmptyState';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { Notice } from '../widgets/Notice';
import { PaneSeparator } from '../widgets/PaneSeparator';
import { Tabs } from '../widgets/Tabs';
import { ToastRegion } from '../widgets/ToastRegion';
import styles from './Embed.module.css';
import { EmbedBar } from './EmbedBar';
import { EmbedResults } from './EmbedResults';
import { useEmbed } from './embed-store';

export function Embed(): ReactElement {
  const { remarks, refusal, showsResults } = useEmbed();
  const isWide = useMediaQuery('(min-width: 720px)');
  return (
    <div className={styles.embed}>
      <ErrorBoundary>
        <EmbedBar />
        {refusal !== undefined && (
          <Notice tone="error">
            <strong>This link cannot be opened.</strong> {refusal}
          </Notice>
        )}
        {remarks.length > 0 && (
          <Notice onDismiss={() => useEmbed.setState({ remarks: [] })}>{remarks.join('\n')}</Notice>
        )}
        <main className={styles.panes}>
          <Group orientation={isWide ? 'horizontal' : 'vertical'}>
            <Panel id="files" minSize={80}>
              <ErrorBoundary>
                <Files />
              </ErrorBoundary>
            </Panel>
            {showsResults && (
              <>
                <PaneSeparator label="Resize results" />
                <Panel id="results" defaultSize={isWide ? '50%' : '55%'} minSize={80}>
                  <ErrorBoundary>
                    <EmbedResults />
                  </ErrorBoundary>
                </Panel>
              </>
            )}
          </Group>
        </main>
        <QuestionDialog />
        <ToastRegion />
      </ErrorBoundary>
    </div>
  );
}

function Files(): ReactElement {
  const files = useEmbed(({ original }) => original.files);
  const path = useProject(({ project }) => project.openFile) ?? [...files.keys()][0];
  if (path === undefined) {
    return (
      <EmptyState icon={FileText} title="No files yet">
        The page around this frame has not loaded any.
      </EmptyState>
    );
  }
  const content = (
    <div className={styles.file}>
      <FileView path={path} />
    </div>
  );
  const tabs = [...files.keys()].map((id) => ({ id, title: id, content }));
  return <Tabs label="Files" tabs={tabs} selected={path} onSelect={openFile} />;
}
