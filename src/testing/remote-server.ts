import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export interface RemoteServer {
  /** Such as `http://127.0.0.1:41234`. */
  readonly origin: string;
  stop(): Promise<void>;
}

/** Starts fixtures/remote_server.py, which is built on Python's own `xmlrpc.server`. It needs `python3`. */
export async function startRemoteServer(): Promise<RemoteServer> {
  const script = fileURLToPath(new URL('./fixtures/remote_server.py', import.meta.url));
  const child = spawn('python3', [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const failed = closed.then(() => Promise.reject(new Error('The remote server ended before it had a port.')));
  const [port] = await Promise.race([once(child.stdout, 'data'), failed]);
  return {
    origin: `http://127.0.0.1:${Number(String(port))}`,
    async stop(): Promise<void> {
      child.stdin.end();
      await closed;
    },
  };
}
