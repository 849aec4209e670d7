import { type Remote, wrap } from 'comlink';
import type { Runner } from '../../project/running/protocol';
import { fetchModuleSource } from './module-sources';
import { watchPulse } from './pulse';

export interface Sandbox {
  /** Calls never settle once the sandbox is destroyed. */
  readonly runner: Remote<Runner>;
  /** Also aborts when the sandbox has crashed. */
  readonly destroyed: AbortSignal;
  /** Removes the frame, which ends a busy worker far sooner than `terminate()` does. */
  destroy(): void;
}

/** The worker inherits this from the frame, and it is what keeps a run off the network. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src data:";

/** Blob workers do not start in the frame and long `data:` addresses fail, so a small worker imports the real one. */
const WORKER_SCRIPT = `
  async function importSource(source) {
    const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    return import(address).finally(() => URL.revokeObjectURL(address));
  }
  addEventListener('message', ({ data, ports: [calls, failures] }) => {
    importSource(data).then(({ start }) => start(calls, importSource)).catch((error) => failures.postMessage(String(error)));
  }, { once: true });`;

/** The frame has a thread apart from the worker's, so it echoes the pulse however busy a run is, until their process dies. */
const FRAME_DOCUMENT = `<!doctype html>
  <meta http-equiv="Content-Security-Policy" content="${POLICY}">
  <script>
    addEventListener('message', function start({ source, data, ports: [pulse, ...ports] }) {
      if (source !== parent) return;
      removeEventListener('message', start);
      pulse.onmessage = () => pulse.postMessage(null);
      window.worker = new Worker("data:text/javascript,${encodeURIComponent(WORKER_SCRIPT)}", { type: 'module' });
      worker.postMessage(data, ports);
    });
  </script>`;

const START_LIMIT_MILLISECONDS = 30_000;

/**
 * Starts the engine in a worker inside a frame that has an origin of its own, so that a run can reach neither the
 * page, its storage nor the network.
 */
export async function startSandbox(): Promise<Sandbox> {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.title = 'Sandbox';
  frame.srcdoc = FRAME_DOCUMENT;
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  document.body.append(frame);

  const calls = new MessageChannel();
  const failures = new MessageChannel();
  const pulse = new MessageChannel();
  const runner = wrap<Runner>(calls.port1);
  const end = new AbortController();
  const destroy = (): void => {
    end.abort();
    frame.remove();
    calls.port1.close();
  };
  try {
    const [source] = await Promise.all([fetchModuleSource('run'), loaded]);
    frame.contentWindow?.postMessage(source, '*', [pulse.port2, calls.port2, failures.port2]);
    await Promise.race([runner.ping(), failureToStart(failures.port1)]);
    watchPulse(pulse.port1, end.signal, destroy);
    return { runner, destroyed: end.signal, destroy };
  } catch (error) {
    destroy();
    throw error;
  } finally {
    failures.port1.close();
  }
}

function failureToStart(port: MessagePort): Promise<never> {
  return new Promise((_resolve, reject) => {
    const fail = (cause: unknown): void => reject(new Error(`The engine did not start in this browser: ${cause}`));
    port.onmessage = ({ data }) => fail(data);
    setTimeout(fail, START_LIMIT_MILLISECONDS, 'its worker does not answer.');
  });
}
