import type { RunRequest } from '../../project/running/protocol';
import { askUser } from '../questions/question-store';
import { fetchModuleSource } from './module-sources';
import { loadPython } from './python-loading';
import { startSandbox } from './sandbox';
import { type RunSurroundings, SandboxedRun } from './sandboxed-run';

type Surroundings = Pick<RunSurroundings, 'listener'> & Partial<Pick<RunSurroundings, 'ask' | 'debugger' | 'postXml'>>;

/** Runs in a sandbox of its own, which ends with the run. The project's runs neither notice it nor disturb it. */
export function runApart(request: RunRequest, surroundings: Surroundings): SandboxedRun {
  const sandbox = startSandbox();
  const run = new SandboxedRun(request, {
    sandboxes: { get: () => sandbox, replace: () => undefined },
    ask: askUser,
    fetchPackage: fetchModuleSource,
    loadPython,
    ...surroundings,
  });
  // A sandbox that did not start has been reported as the run's problem.
  run.finished
    .then(() => sandbox)
    .then(
      ({ destroy }) => destroy(),
      () => undefined,
    );
  return run;
}
