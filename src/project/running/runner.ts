import type { Instruments } from '../../engine/debugging/instruments';
import { DataError } from '../../engine/errors';
import { execute } from '../../engine/execute';
import { resolvePythonPath } from '../../engine/options/option-paths';
import { createExtensions } from '../../extensions/extensions';
import { describeLibraries, type LearntLibrary } from '../../extensions/outline/learnt';
import { withSpecFiles } from '../../libdoc/specs/catalog';
import { standardLibraries } from '../../libraries/catalog';
import { connectInstruments } from './page-instruments';
import { PageLine } from './page-line';
import type { Runner } from './protocol';
import { resultStage } from './result-stage';
import { createSandboxHost, type PackageLoader } from './sandbox-host';
import { WarmPython } from './warm-python';

/** The worker's side of running projects, one at a time. `importSource` turns a module's text into the module. */
export function createRunner(importSource: (source: string) => Promise<unknown>): Runner {
  const packages = new Map<string, unknown>();
  const loadPackage: PackageLoader = async (name, fetchSource) => {
    if (!packages.has(name)) packages.set(name, await importSource(await fetchSource()));
    return packages.get(name);
  };
  const python = new WarmPython(importSource);
  let instruments: Instruments | undefined;
  let stopRun: (() => void) | undefined;

  return {
    async run(request, port): Promise<void> {
      const page = new PageLine(port);
      const host = createSandboxHost(request, page, loadPackage);
      instruments = connectInstruments(request, host.clock, page);
      const { clock, listener, hooks } = instruments;
      Object.assign(host, { clock });
      const { paths, options } = request;
      let problem: string | undefined;
      let libraries: LearntLibrary[] = [];
      try {
        const extensions = createExtensions({
          host,
          searchPath: resolvePythonPath(options.pythonPath, host),
          startPython: () => python.take(() => page.request({ kind: 'python' })),
          print: (text, stream) => listener({ kind: 'console', text, stream }),
        });
        const run = execute({
          paths,
          options,
          host,
          libraries: withSpecFiles(standardLibraries),
          extensions,
          ...resultStage(options, extensions.python, page, listener),
          explain: true,
          ...hooks,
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
      instruments = undefined;
      const written = host.files.writtenPaths().map((path) => ({ path, content: host.files.read(path) }));
      page.finish({ written, problem, libraries });
      python.replenish();
    },
    stop: () => stopRun?.(),
    steer: (steering) => instruments?.steer(steering),
    preparePython: (files) => python.prepare(files),
    ping: () => undefined,
  };
}
