import type { Clock, Host } from '../engine/host';
import { importPackage } from '../engine/import-package';
import { MemoryFileSystem } from '../engine/memory-files';

/** A host whose working directory, `/project`, holds `files`. */
export function memoryHost(files: Readonly<Record<string, string | Uint8Array>> = {}): Host {
  const paths = Object.entries(files).map(([name, content]) => [`/project/${name}`, content]);
  const fileSystem = new MemoryFileSystem(Object.fromEntries(paths));
  for (const directory of ['/project', '/tmp', '/home']) fileSystem.makeDirectory(directory);
  return {
    files: fileSystem,
    environment: new Map(),
    workingDirectory: '/project',
    tempDirectory: '/tmp',
    homeDirectory: '/home',
    clock: virtualClock(),
    loadPackage: importPackage,
  };
}

/** Time passes only by sleeping and by a microsecond for each reading, so tests of timeouts are exact and quick. */
function virtualClock(): Clock {
  let now = Date.UTC(2026, 0, 15, 12);
  const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
  const sleepers = new Set<{ end: number }>();
  return {
    now() {
      now += 0.001;
      return now;
    },
    breathe: nextTurn,
    block(milliseconds) {
      now += milliseconds;
    },
    async sleep(milliseconds, signal) {
      const sleeper = { end: now + milliseconds };
      sleepers.add(sleeper);
      do await nextTurn();
      while (!signal.aborted && [...sleepers].some(({ end }) => end < sleeper.end));
      if (!signal.aborted) now = Math.max(now, sleeper.end);
      // The next sleeper wakes only after this one's waking has had its effects.
      void nextTurn().then(() => sleepers.delete(sleeper));
    },
  };
}
