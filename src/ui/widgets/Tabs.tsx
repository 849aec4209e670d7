import type { ReactElement, ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';
import { ErrorBoundary } from './ErrorBoundary';
import styles from './Tabs.module.css';

export interface TabDefinition<Id extends string> {
  readonly id: Id;
  readonly title: ReactNode;
  /** A count beside the title. */
  readonly badge?: number;
  readonly content: ReactNode;
}

interface TabsProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly TabDefinition<Id>[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
  /** Shown at the far end of the bar. */
  readonly actions?: ReactNode;
  /** Shown under the bar, whichever tab is selected. */
  readonly notice?: ReactNode;
}

/** Fills its parent. Only the selected tab is mounted, as a flex column that does not scroll. */
export function Tabs<Id extends string>(props: TabsProps<Id>): ReactElement {
  const { label, tabs, selected, onSelect, actions, notice } = props;
  return (
    <AriaTabs className={styles.tabs} selectedKey={selected} onSelectionChange={(id) => onSelect(id as Id)}>
      <div className={styles.bar}>
        <TabList className={styles.list} aria-label={label}>
          {tabs.map(({ id, title, badge }) => (
            <Tab key={id} id={id} className={styles.tab}>
              {title}
              {badge ? <span className={styles.badge}>{badge}</span> : null}
            </Tab>
          ))}
        </TabList>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {notice}
      {tabs.map(({ id, content }) => (
        <TabPanel key={id} id={id} className={styles.panel}>
          <ErrorBoundary>{content}</ErrorBoundary>
        </TabPanel>
      ))}
    </AriaTabs>
  );
}
