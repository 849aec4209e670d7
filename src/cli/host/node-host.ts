import { readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import type { Clock, Host } from '../../engine/host';
import { importPackage } from '../../engine/import-package';
import type { ArgumentSources } from '../../engine/options/argument-files';
import { nodeFiles, onDisk } from './node-files';

/** Node fires a timer at once when it is given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The global is a getter, and every row of the log reads the clock. */
const timer = performance;
const { timeOrigin } = timer;

const clock: Clock = {
  now: () => timeOrigin + timer.now(),
  sleep(milliseconds, signal) {
    const deadline = timer.now() + milliseconds;
    return new Promise((resolve) => {
      let alarm: NodeJS.Timeout | undefined;
      // A timer may fire up to a millisecond early, so the deadline is checked again.
      function check(): void {
        clearTimeout(alarm);
        const left = deadline - timer.now();
        if (left > 0 && !signal.aborted) {
          alarm = setTimeout(check, Math.min(Math.ceil(left), LONGEST_TIMER));
        } else {
          signal.removeEventListener('abort', check);
          resolve();
        }
      }
      signal.addEventListener('abort', check);
      check();
    });
  },
  block: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  breathe: () => new Promise((resolve) => setImmediate(resolve)),
};

function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

/** The real disk, clock, shell, terminal and network. */
export function createNodeHost(): Host & ArgumentSources {
  const environment = new Map(Object.entries(process.env).map(([name, value]) => [name, value ?? '']));
  return {
    files: nodeFiles,
    environment,
    workingDirectory: withSlashes(process.cwd()),
    tempDirectory: withSlashes(tmpdir()),
    homeDirectory: withSlashes(homedir()),
    clock,
    loadPackage: importPackage,
    readStandardInput: () => onDisk('STDIN', () => readFileSync(0)),
    ask: async (question) => (await import('./prompts')).askInTerminal(question),
    runCommand: async (command, signal) => (await import('./shell-command')).runInShell(command, environment, signal),
    postXml: async (request, signal) => (await import('./post-xml')).postXml(request, signal),
  };
}
