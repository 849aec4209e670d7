/** When a version is kept, and which one goes when there are too many. */
import type { FileContent, Project } from '../project';
import { changedPaths } from '../project-changes';

export const MAX_VERSIONS = 50;
export const VERSION_INTERVAL_MILLISECONDS = 120_000;
/** More than a slip of Backspace takes away between two saves. */
const LARGE_LOSS_LENGTH = 120;

/** Says what is about to be lost, if that is a file or a good part of one. */
export function describeLoss(before: Project, after: Project): string | undefined {
  const paths = changedPaths(before, after);
  const moved = new Set(paths.map((path) => after.files.get(path)));
  for (const path of paths) {
    const [was, is] = [before.files.get(path), after.files.get(path)];
    if (was === undefined || moved.has(was)) continue;
    if (is === undefined) return `Before deleting ${path}`;
    if (lostLength(was, is) > LARGE_LOSS_LENGTH) return `Before a large change to ${path}`;
  }
  return undefined;
}

/** How much of `was` lies between the start and the end that the two have in common. */
function lostLength(was: FileContent, is: FileContent): number {
  const shorter = Math.min(was.length, is.length);
  let common = 0;
  while (common < shorter && was[common] === is[common]) common++;
  for (let back = 1; common < shorter && was[was.length - back] === is[is.length - back]; back++) common++;
  return was.length - common;
}

interface Dated {
  readonly keptAt: number;
  readonly label?: string | undefined;
}

/** Typing with several cursors looks like a large change at every key, and makes only one version. */
const BURST_MILLISECONDS = 3000;

/** `label` says what is special about the coming change, if anything is. */
export function isVersionDue(latest: Dated | undefined, label: string | undefined, now: number): boolean {
  if (latest === undefined) return true;
  const age = Math.abs(now - latest.keptAt);
  if (label === undefined) return age >= VERSION_INTERVAL_MILLISECONDS;
  return label !== latest.label || age >= BURST_MILLISECONDS;
}

const NEWEST_SPARED = 10;
const LABEL_WEIGHT = 4;

/**
 * The version that leaves the smallest gap for its age, so that history thins out towards the past. The first and the
 * newest ones stay. `versions` go from old to new.
 */
export function leastNeeded<Version extends Dated>(versions: readonly Version[], now: number): Version | undefined {
  const worth = ({ keptAt, label }: Version, index: number): number => {
    const gap = (versions[index + 2]?.keptAt ?? now) - (versions[index]?.keptAt ?? 0);
    return ((gap + 1) / (Math.abs(now - keptAt) + 1)) * (label === undefined ? 1 : LABEL_WEIGHT);
  };
  const candidates = versions.slice(1, -NEWEST_SPARED);
  const worths = candidates.map(worth);
  return candidates[worths.indexOf(Math.min(...worths))];
}
