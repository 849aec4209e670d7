import { lazy, type ReactElement, Suspense } from 'react';
import { ConsoleTab } from '../console/ConsoleTab';
import { InspectorSlot } from '../debug/DebugSlots';
import { revealSource } from '../editor/reveal-source';
import { LogTab } from '../log/LogTab';
import { OutputArea } from '../outputs/files/OutputArea';
import { OutputButtons } from '../outputs/files/OutputButtons';
import { rerunTests } from '../outputs/result-commands';
import { dismissProblem, readSource, useRun } from '../run/run-store';
import { TravelBar } from '../time-travel/TravelBar';
import { Notice } from '../widgets/Notice';
import { OptionalLabel } from '../widgets/OptionalLabel';
import { ProgressLine } from '../widgets/ProgressLine';
import { type TabDefinition, Tabs } from '../widgets/Tabs';
import { WrittenFilesTab } from '../written/WrittenFilesTab';
import { type ResultTab, showResultTab, useLayout } from './layout-store';
import styles from './ResultsPane.module.css';

const ReportTab = lazy(async () => ({ default: (await import('../report/ReportTab')).ReportTab }));
const DocsTab = lazy(async () => ({ default: (await import('../docs/DocsTab')).DocsTab }));
const PastVariables = lazy(async () => ({ default: (await import('../time-travel/PastVariables')).PastVariables }));

const HOST = {
  RowVariables: PastVariables,
  showLog: () => showResultTab('log'),
  revealSource,
  readSource,
  rerunTests,
};

const WRITTEN_TITLE = (
  <span className={styles.words}>
    Written <OptionalLabel needs={33}>files</OptionalLabel>
  </span>
);

export function ResultsPane(): ReactElement {
  const selected = useLayout((state) => state.resultTab);
  const writtenCount = useRun((state) => state.written.length);
  const problem = useRun((state) => state.problem);
  const tabs: TabDefinition<ResultTab>[] = [
    {
      id: 'log',
      title: 'Log',
      content: (
        <>
          <LogTab />
          <TravelBar />
        </>
      ),
    },
    {
      id: 'report',
      title: 'Report',
      content: (
        <Suspense fallback={<ProgressLine label="Loading the report" />}>
          <ReportTab />
        </Suspense>
      ),
    },
    { id: 'console', title: 'Console', content: <ConsoleTab /> },
    { id: 'written', title: WRITTEN_TITLE, badge: writtenCount, content: <WrittenFilesTab /> },
    {
      id: 'docs',
      title: 'Docs',
      content: (
        <Suspense fallback={<ProgressLine label="Loading the documentation" />}>
          <DocsTab />
        </Suspense>
      ),
    },
  ];
  const notice = problem && (
    <Notice tone="error" onDismiss={dismissProblem}>
      {problem}
    </Notice>
  );
  return (
    <section className={styles.pane} aria-label="Results">
      <InspectorSlot pane="results" />
      <OutputArea host={HOST}>
        <Tabs
          label="Results"
          tabs={tabs}
          selected={selected}
          onSelect={showResultTab}
          actions={<OutputButtons />}
          notice={notice}
        />
      </OutputArea>
    </section>
  );
}
