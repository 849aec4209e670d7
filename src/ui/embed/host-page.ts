import { DataError } from '../../engine/errors';
import { ResultStore } from '../../results/store/result-store';
import { useProject } from '../files/project-store';
import { useShownResult } from '../outputs/shown-result';
import { runProject, stopRun } from '../run/run-actions';
import { useRun } from '../run/run-store';
import { loadProject } from './embed-store';
import { API_VERSION, type Reply, type RequestId, readMark, readRequest } from './messages';
import { reportRun } from './run-report';

/** Answers the page that holds the embed, and no other window. */
export function serveHostPage(host: Window): void {
  /** The `run` request that the next result answers. */
  let waiting: { readonly id: RequestId } | undefined;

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

  useProject.subscribe(({ generation }, previous) => {
    if (generation !== previous.generation) abandonRun('Other files were loaded.');
  });

  useRun.subscribe(({ active, problem, transcript }, previous) => {
    if (active !== undefined) return;
    if (transcript === previous.transcript) {
      if (previous.active) sendResult(useShownResult.getState().result?.store ?? new ResultStore(), problem);
    } else if (problem !== undefined) {
      // A fresh state with a problem is a run that could not start.
      sendResult(new ResultStore(), problem);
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
