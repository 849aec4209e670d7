import { type ReactElement, useMemo, useState } from 'react';
import { ConsoleTab } from '../console/ConsoleTab';
import { revealSource } from '../editor/reveal-source';
import { LogTab } from '../log/LogTab';
import { type ResultHost, ResultHostContext } from '../outputs/result-host';
import { dismissProblem, readSource, useRun } from '../run/run-store';
import { Notice } from '../widgets/Notice';
import { type TabDefinition, Tabs } from '../widgets/Tabs';
import styles from './Embed.module.css';

type Tab = 'log' | 'console';

const TABS: readonly TabDefinition<Tab>[] = [
  { id: 'log', title: 'Log', content: <LogTab /> },
  { id: 'console', title: 'Console', content: <ConsoleTab /> },
];

export function EmbedResults(): ReactElement {
  const [tab, setTab] = useState<Tab>('log');
  const problem = useRun((state) => state.problem);
  const host = useMemo((): ResultHost => ({ showLog: () => setTab('log'), revealSource, readSource }), []);
  const notice = problem && (
    <Notice tone="error" onDismiss={dismissProblem}>
      {problem}
    </Notice>
  );
  return (
    <section className={styles.results} aria-label="Results">
      <ResultHostContext value={host}>
        <Tabs label="Results" tabs={TABS} selected={tab} onSelect={setTab} notice={notice} />
      </ResultHostContext>
    </section>
  );
}
