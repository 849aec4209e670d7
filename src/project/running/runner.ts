import { DataError } from '../../engine/errors';
import { execute } from '../../engine/execute';
import { describeLibraries, type LearntLibrary } from '../../extensions/outline/learnt';
import { standardLibraries } from '../../libraries/catalog';
import { PageLine } from './page-line';
import type { Runner } from './protocol';
import { createSandboxHost, type PackageLoader } from './sandbox-host';

/** The worker's side of running projects, one at a time. `importSource` turns a module's text into the module. */
export function createRunner(importSource: (source: string) => Promise<unknown>): Runner {
  const packages = new Map<string, unknown>();
  const loadPackage: PackageLoader = async (name, fetchSource) => {
    if (!packages.has(name)) packages.set(name, await importSource(await fetchSource()));
    return packages.get(name);
  };
  let stopRun: (() => void) | undefined;

  return {
    async run(request, port): Promise<void> {
      const page = new PageLine(port);
      const host = createSandboxHost(request, page, loadPackage);
      const { paths, options } = request;
      let problem: string | undefined;
      let libraries: LearntLibrary[] = [];
      try {
        const listener = page.events.add;
        const run = execute({
          paths,
          options,
          host,
          libraries: standardLibraries,
          listener,
          explain: true,
          onLibraries(imported): void {
            libraries = describeLibraries(imported);
          },
        });
        stopRun = () => run.stop();
        await run.finished;
      } catch (error) {
        problem = error instanceof DataError ? error.message : `The run ended on a fault in Robopad itself: ${error}`;
      }
      stopRun = undefined;
      const written = host.files.writtenPaths().map((path) => ({ path, content: host.files.read(path) }));
      page.finish({ written, problem, libraries });
    },
    stop: () => stopRun?.(),
    ping: () => undefined,
  };
}
