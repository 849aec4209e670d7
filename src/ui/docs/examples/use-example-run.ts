import { useEffect, useRef, useState } from 'react';
import { DataError } from '../../../engine/errors';
import type { PageFacts } from '../../../language/docs-protocol';
import { currentProject } from '../../files/project-store';
import { runApart } from '../../sandbox/run-apart';
import type { SandboxedRun } from '../../sandbox/sandboxed-run';
import { collectOutcome, type ExampleOutcome } from './example-outcome';
import { toExampleRequest } from './example-request';

interface ExampleRun {
  readonly outcome: ExampleOutcome | undefined;
  start(): Promise<void>;
  stop(): void;
}

/** An example runs in a sandbox of its own, so the project, its log and a run that is going on are left alone. */
export function useExampleRun(page: PageFacts, code: string): ExampleRun {
  const [outcome, setOutcome] = useState<ExampleOutcome>();
  const active = useRef<SandboxedRun>(undefined);
  useEffect(() => () => active.current?.abort('The example was closed.'), []);

  async function start(): Promise<void> {
    const collector = collectOutcome();
    setOutcome({ status: 'RUNNING', message: '', lines: [] });
    try {
      active.current = runApart(toExampleRequest(currentProject(), page, code), { listener: collector.listener });
      setOutcome(collector.outcome((await active.current.finished).problem));
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      setOutcome(collector.outcome(`The run options are invalid: ${error.message}`));
    }
  }

  return { outcome, start, stop: () => active.current?.abort('The example was stopped.') };
}
