import { useEffect, useRef, useState } from 'react';
import { DataError } from '../../../engine/errors';
import type { PageFacts } from '../../../language/docs-protocol';
import { currentProject } from '../../files/project-store';
import { askUser } from '../../questions/question-store';
import { fetchModuleSource } from '../../sandbox/module-sources';
import { loadPython } from '../../sandbox/python-loading';
import { startSandbox } from '../../sandbox/sandbox';
import { SandboxedRun } from '../../sandbox/sandboxed-run';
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
    const sandbox = startSandbox();
    setOutcome({ status: 'RUNNING', message: '', lines: [] });
    try {
      active.current = new SandboxedRun(toExampleRequest(currentProject(), page, code), {
        sandboxes: { get: () => sandbox, replace: () => undefined },
        listener: collector.listener,
        onProgress: () => undefined,
        ask: askUser,
        fetchPackage: fetchModuleSource,
        loadPython,
      });
      setOutcome(collector.outcome((await active.current.finished).problem));
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      setOutcome(collector.outcome(`The run options are invalid: ${error.message}`));
    } finally {
      // A sandbox that did not start has been reported as the run's problem.
      sandbox.then(
        (started) => started.destroy(),
        () => undefined,
      );
    }
  }

  return { outcome, start, stop: () => active.current?.abort('The example was stopped.') };
}
