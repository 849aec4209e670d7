import { spawn } from 'node:child_process';

/** Runs a command in the system's shell. `signal` ends it together with whatever it started. */
export function runInShell(
  command: string,
  environment: ReadonlyMap<string, string>,
  signal: AbortSignal,
): Promise<{ exitCode: number; output: string }> {
  const posix = process.platform !== 'win32';
  return new Promise((resolve, reject) => {
    // One pipe for both streams keeps their order.
    const child = spawn(posix ? `exec 2>&1\n${command}` : command, {
      shell: true,
      detached: posix,
      env: Object.fromEntries(environment),
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const chunks: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => chunks.push(chunk));

    function kill(): void {
      try {
        if (child.pid !== undefined) process.kill(posix ? -child.pid : child.pid, 'SIGKILL');
      } catch {
        // It ended by itself in the meantime.
      }
    }

    signal.addEventListener('abort', kill);
    child.on('error', reject).on('close', (code) => {
      signal.removeEventListener('abort', kill);
      resolve({ exitCode: code ?? 255, output: Buffer.concat(chunks).toString() });
    });
  });
}
