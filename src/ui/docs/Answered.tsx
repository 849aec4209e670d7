import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../widgets/EmptyState';
import { ProgressLine } from '../widgets/ProgressLine';
import type { Answer } from './use-answer';

interface AnsweredProps<Value> {
  readonly answer: Answer<Value>;
  readonly children: (value: Value) => ReactElement;
}

export function Answered<Value>({ answer, children }: AnsweredProps<Value>): ReactElement {
  if (answer.status === 'ready') return children(answer.value);
  if (answer.status === 'waiting') return <ProgressLine label="Loading the documentation" />;
  return (
    <EmptyState icon={CircleAlert} title="The documentation could not be loaded">
      Check the connection and reload the page.
    </EmptyState>
  );
}
