import { ListTree } from 'lucide-react';
import { Fragment, type ReactElement, useMemo } from 'react';
import type { SuiteOverview, TestOverview } from '../../libdoc/suites/overview';
import { countOf, type StepLine, wordsOf } from '../../libdoc/suites/wording';
import { SafeHtml } from '../details/SafeHtml';
import { TOKEN_KINDS } from '../editor/token-kinds';
import { useProject } from '../files/project-store';
import { EmptyState } from '../widgets/EmptyState';
import { Answered } from './Answered';
import styles from './Docs.module.css';
import { Badge, Entry } from './Entry';
import entryStyles from './Entry.module.css';
import codeStyles from './examples/Example.module.css';
import { RobotCode } from './RobotCode';
import { SourceLink } from './SourceLink';
import { suiteSelectionOf } from './suite-selection';
import { useAnswer } from './use-answer';

export function SuitesPage(): ReactElement {
  const project = useProject((state) => state.project);
  const selection = useMemo(() => suiteSelectionOf(project), [project]);
  return (
    <Answered answer={useAnswer('suiteOverview', selection)}>
      {(suites) =>
        typeof suites === 'string' ? (
          <EmptyState icon={ListTree} title="There are no tests to show">
            {suites} The overview holds the tests that Run would run.
          </EmptyState>
        ) : (
          <div className={styles.page}>
            {suites.map((suite) => (
              <Suite key={`${suite.fullName} ${suite.source}`} suite={suite} />
            ))}
          </div>
        )
      }
    </Answered>
  );
}

function Suite({ suite }: { readonly suite: SuiteOverview }): ReactElement {
  const { fullName, source, html, metadata, fixtures, tests } = suite;
  return (
    <>
      <header className={styles.header}>
        <h2>{fullName}</h2>
        <p>
          {countOf(suite)} <SourceLink source={source} />
        </p>
        {html && <SafeHtml html={html} />}
        {metadata.length > 0 && (
          <dl className={entryStyles.rows}>
            {metadata.map(([name, value]) => (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd>
                  <SafeHtml html={value} />
                </dd>
              </Fragment>
            ))}
          </dl>
        )}
        <Steps lines={fixtures} />
      </header>
      {tests.map((test, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: names repeat, and an open test stays open while it is renamed.
        <Test key={index} test={test} />
      ))}
    </>
  );
}

function Test({ test }: { readonly test: TestOverview }): ReactElement {
  const { name, tags, summary, html, timeout, steps, source, line } = test;
  const title = (
    <>
      {name}
      {tags.map((tag) => (
        <Badge key={tag}>{tag}</Badge>
      ))}
    </>
  );
  return (
    <Entry title={title} summary={summary}>
      {html && <SafeHtml html={html} />}
      {timeout && <p className={entryStyles.faint}>Timeout {timeout}</p>}
      <Steps lines={steps} />
      <SourceLink source={source} line={line} />
    </Entry>
  );
}

function Steps({ lines }: { readonly lines: readonly StepLine[] }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <div className={codeStyles.example}>
      <RobotCode pieces={wordsOf(lines).map(({ type, text }) => ({ kind: type && TOKEN_KINDS[type], text }))} />
    </div>
  );
}
