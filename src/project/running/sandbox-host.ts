import type { Host, LazyPackages } from '../../engine/host';
import { MemoryFileSystem } from '../../engine/memory-files';
import { PROJECT_DIRECTORY } from '../project';
import type { PageLine } from './page-line';
import type { RunRequest } from './protocol';

/** Gives a package's module, calling `fetchSource` only when it does not have it yet. */
export type PackageLoader = (name: string, fetchSource: () => Promise<string>) => Promise<unknown>;

const TEMP_DIRECTORY = '/tmp';
const HOME_DIRECTORY = '/home/robot';
/** `setTimeout` fires at once for anything longer. */
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** A run's world in the browser: a copy of the project in memory, and the page for everything else. */
export function createSandboxHost(
  request: RunRequest,
  page: PageLine,
  loadPackage: PackageLoader,
): Host & { readonly files: MemoryFileSystem } {
  const files = new MemoryFileSystem(request.files);
  const directories = [PROJECT_DIRECTORY, TEMP_DIRECTORY, HOME_DIRECTORY, ...(request.emptyFolders ?? [])];
  for (const directory of directories) files.makeDirectory(directory);
  // `performance.timeOrigin` falls behind the wall clock while a computer sleeps.
  const origin = Date.now() - performance.now();
  return {
    files,
    environment: new Map([['HOME', HOME_DIRECTORY], ['PATH', '/usr/bin:/bin'], ...request.environment]),
    workingDirectory: PROJECT_DIRECTORY,
    tempDirectory: TEMP_DIRECTORY,
    homeDirectory: HOME_DIRECTORY,
    clock: {
      now: () => origin + performance.now(),
      breathe: () => page.keepPace(),
      block(milliseconds): void {
        page.flush();
        block(milliseconds);
      },
      sleep(milliseconds, signal): Promise<void> {
        page.flush();
        return sleep(milliseconds, signal);
      },
    },
    async loadPackage<Name extends keyof LazyPackages>(name: Name): Promise<LazyPackages[Name]> {
      return (await loadPackage(name, () => page.request({ kind: 'package', name }))) as LazyPackages[Name];
    },
    ask: (question) => page.request({ kind: 'ask', question }),
    postXml: (request) => page.request({ kind: 'post-xml', request }),
  };
}

/** A page that is not isolated has no `SharedArrayBuffer`, but WebAssembly still gives it memory to wait on. */
function block(milliseconds: number): void {
  if (milliseconds === 0) return;
  const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
  Atomics.wait(new Int32Array(buffer), 0, 0, milliseconds);
}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, Math.min(Math.ceil(milliseconds), MAX_TIMER_MILLISECONDS));
    signal.addEventListener('abort', wake);
  });
}
