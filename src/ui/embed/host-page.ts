import { DataError } from '../../engine/errors';
import { ResultStore } from '../../results/store/result-store';
import { useShownResult } from '../outputs/shown-result';
import { runProject, stopRun } from '../run/run-actions';
import { type RunState, useRun } from '../run/run-store';
import { loadProject } from './embed-store';
import { API_VERSION, type Reply, type RequestId, readMark, readRequest } from './messages';
import { reportRun } from './run-report';

/** Answers the page that holds the embed, and no other window. */
export function serveHostPage(host: Window): void {
  /** The `run` request that the next result answers. */
  let waiting: { readonly id: RequestId } | undefined;
  /** A run that a `load` has ended. Its result would be taken for the new files'. */
  let outdated: RunState['active'];

  function send(reply: Reply, id?: RequestId): void {
    // Any origin may embed, and the host cannot become another page without ending this frame.
    host.postMessage({ robopad: API_VERSION, ...reply, ...(id !== undefined && { id }) }, '*');
  }

  function sendResult(store: ResultStore, problem: string | undefined): void {
    send({ type: 'result', ...reportRun(store, problem) }, waiting?.id);
    waiting = undefined;
  }

  function answer(data: unknown, id: RequestId): void {
    const request = readRequest(data);
    if (request.type === 'load') {
      abandonRun('Other files were loaded.');
      outdated = useRun.getState().active;
      loadProject(request.project);
      send({ type: 'loaded' }, id);
    } else if (request.type === 'run') {
      abandonRun('Another run was started.');
      waiting = { id };
      runProject();
    } else stopRun();
  }

  function abandonRun(message: string): void {
    if (waiting) send({ type: 'error', message }, waiting.id);
    waiting = undefined;
  }

  useRun.subscribe(({ active, problem, transcript }, previous) => {
    if (active !== undefined) return;
    const hasNotStarted = transcript !== previous.transcript;
    if (hasNotStarted && problem !== undefined) sendResult(new ResultStore(), problem);
    else if (!hasNotStarted && previous.active && previous.active !== outdated) {
      sendResult(useShownResult.getState().result?.store ?? new ResultStore(), problem);
    }
  });

  addEventListener('message', ({ source, data }) => {
    const mark = source === host ? readMark(data) : undefined;
    if (mark === undefined) return;
    try {
      answer(data, mark.id);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      send({ type: 'error', message: `The message was refused. ${error.message}` }, mark.id);
    }
  });
  send({ type: 'ready' });
}
