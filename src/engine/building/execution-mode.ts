/** Whether a run is of tests or of tasks. A file's own section headers decide for it, and its files for a directory. */
import { DataError } from '../errors';
import type { Suite } from '../model';

export function withMode(suite: Suite, rpa: boolean): Suite {
  return { ...suite, rpa, suites: suite.suites.map((child) => withMode(child, rpa)) };
}

/** The values of `rpa` among the suites that have tests of their own. */
export function modesIn(suite: Suite): Set<boolean> {
  const own = suite.tests.length > 0 ? [suite.rpa] : [];
  return new Set([...own, ...suite.suites.flatMap((child) => [...modesIn(child)])]);
}

/** The one mode of the suite, or `undefined` when it is empty. Throws when it has both tests and tasks. */
export function commonMode(suite: Suite, fullName = suite.name): boolean | undefined {
  if (suite.tests.length > 0) return suite.rpa;
  let first: { name: string; rpa: boolean } | undefined;
  for (const child of suite.suites) {
    const name = `${fullName}.${child.name}`;
    const rpa = commonMode(child, name);
    if (rpa === undefined) continue;
    first ??= { name, rpa };
    if (first.rpa === rpa) continue;
    const [earlier, later] = rpa ? ['tests', 'tasks'] : ['tasks', 'tests'];
    throw new DataError(
      `Conflicting execution modes: Suite '${first.name}' has ${earlier} but suite '${name}' has ${later}. ` +
        "Resolve the conflict or use '--rpa' or '--norpa' options to set the execution mode explicitly.",
    );
  }
  return first?.rpa;
}
