import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export type CommandLine = readonly [command: string, ...words: string[]];

export const ROBOPAD_RUN: CommandLine = [process.execPath, 'dist/cli.js', 'run'];

export function isOnPath(command: string): boolean {
  return spawnSync(command, ['--version']).error === undefined;
}

/** Wall-clock seconds of the whole process. */
export function timeProcess([command, ...words]: CommandLine): number {
  const start = performance.now();
  const { status } = spawnSync(command, words, { stdio: ['ignore', 'ignore', 'inherit'] });
  if (status !== 0) throw new Error(`'${command} ${words.join(' ')}' ended with status ${status}.`);
  return (performance.now() - start) / 1000;
}

/** The most memory that a running process has held. Known only on Linux. */
export function peakMegabytes(processId: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${processId}/status`, 'utf8'))?.[1]) / 1024;
  } catch {
    return Number.NaN;
  }
}

/** In a run of its own, because watching the process disturbs its timing. */
export async function weighProcess([command, ...words]: CommandLine): Promise<number> {
  const child = spawn(command, words, { stdio: 'ignore' });
  let peak = Number.NaN;
  const watch = setInterval(() => {
    peak = peakMegabytes(child.pid) || peak;
  }, 2);
  await new Promise((resolve) => child.on('exit', resolve));
  clearInterval(watch);
  return peak;
}
