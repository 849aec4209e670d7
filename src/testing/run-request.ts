/** Runs in memory what the page would send to its sandbox. */
import { DataError } from '../engine/errors';
import type { Host } from '../engine/host';
import type { RunOutcome } from '../project/course/checks/run-conditions';
import { fromRunPath } from '../project/project';
import type { RunRequest } from '../project/running/protocol';
import { ResultStore } from '../results/store/result-store';
import { memoryHost } from './memory-host';
import { runSuite } from './run-suite';

export async function runRequest(request: RunRequest, hostChanges: Partial<Host> = {}): Promise<RunOutcome> {
  const { paths, options, environment } = request;
  const files = Object.entries(request.files).map(([path, content]) => [fromRunPath(path), content]);
  const host = { ...memoryHost(Object.fromEntries(files)), environment: new Map(environment), ...hostChanges };
  const store = new ResultStore();
  try {
    await runSuite('', { paths, options, host, explain: true, userCode: true, onEvent: store.add });
    return { store };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { store, problem: error.message };
  }
}
