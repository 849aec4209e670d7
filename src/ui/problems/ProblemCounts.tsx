import { Check, CircleAlert } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { useAnalysis } from '../editor/analysis/analysis-store';
import { countProblems } from './problem-rows';
import { SeverityIcon } from './SeverityIcon';

export function ProblemCounts(): ReactElement | undefined {
  const status = useAnalysis((state) => state.status);
  const counts = countProblems(useAnalysis((state) => state.checked));
  if (status === 'failed') return <CircleAlert size={13} role="img" aria-label="not checked" />;
  if (status !== 'ready') return undefined;
  if (counts.length === 0) return <Check size={13} role="img" aria-label="none" />;
  return (
    <>
      {counts.map(([severity, count]) => (
        <Fragment key={severity}>
          <SeverityIcon severity={severity} label={`${severity}s:`} />
          <span>{count}</span>
        </Fragment>
      ))}
    </>
  );
}
