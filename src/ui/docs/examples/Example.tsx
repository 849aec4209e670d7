import { Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PageFacts } from '../../../language/docs-protocol';
import { codePieces } from '../../editor/static-code/code-pieces';
import { Button } from '../../widgets/Button';
import { StatusIcon } from '../../widgets/StatusIcon';
import { RobotCode } from '../RobotCode';
import styles from './Example.module.css';
import type { ExampleOutcome } from './example-outcome';
import { canRunExamples } from './example-request';
import { useExampleRun } from './use-example-run';

const VERDICTS: Readonly<Record<ExampleOutcome['status'], string>> = {
  RUNNING: 'Running on a copy of the project…',
  PASS: 'Passed',
  FAIL: 'Failed',
  SKIP: 'Skipped',
  'NOT RUN': 'Not run',
};

export function Example({ code, page }: { readonly code: string; readonly page: PageFacts }): ReactElement {
  const { outcome, start, stop } = useExampleRun(page, code);
  const isRunning = outcome?.status === 'RUNNING';
  const action = page.kind === 'spec' ? 'Dry-run example' : 'Run example';
  return (
    <div className={styles.example}>
      <RobotCode pieces={codePieces(code)} />
      {canRunExamples(page) && (
        <div className={styles.bar}>
          <Button variant="quiet" icon={isRunning ? Square : Play} onPress={isRunning ? stop : start}>
            {isRunning ? 'Stop example' : action}
          </Button>
          <span role="status" aria-label="Result of the example">
            {outcome && <StatusIcon status={outcome.status} />}
            {outcome && [VERDICTS[outcome.status], outcome.message].filter(Boolean).join(': ')}
          </span>
        </div>
      )}
      {outcome && outcome.lines.length > 0 && <pre className={styles.log}>{outcome.lines.join('\n')}</pre>}
    </div>
  );
}
