import type { PyodideAPI } from 'pyodide';
import type { Host, LazyPackages } from '../../engine/host';
import type { DeclaredLibrary } from '../../engine/keywords/declare';
import type { RunLog } from '../../engine/running/log';
import type { Run } from '../../engine/running/run';
import type { Task } from '../../engine/task';
import { STANDARD_LIBRARIES } from '../../libraries/catalog';
import type { Value } from '../../values/value';
import { Bridge } from './bridge/bridge';
import { Data } from './bridge/wire';
import { Interrupter } from './interrupter';
import { findWheels, isPureWheel } from './module-path';
import { openChannel } from './runtime/channel';
import type { EmscriptenFiles } from './runtime/emscripten';
import { mountHostFiles } from './runtime/host-files';
import type { StartPython } from './runtime/image';
import { argumentServices } from './services/arguments';
import { hostServices } from './services/host';
import { loggingServices } from './services/logging';
import { objectServices } from './services/objects';
import { standardLibraryServices } from './services/standard-libraries';
import { textServices } from './services/text';

/** What Python is there for. Modifiers and parsers use it before there is a run, and Rebot has none at all. */
export interface Surroundings {
  readonly host: Host;
  /** Where modules are looked for: directories and wheels. */
  modulePath(): readonly string[];
  readonly run: Run | undefined;
  /** The run's, already while its suite is being built. */
  readonly log: RunLog | undefined;
  /** The console, while there is no log. */
  print(text: string, stream: 'stdout' | 'stderr'): void;
}

/** One run's interpreter. */
export interface Python {
  readonly bridge: Bridge;
  /** Loaded beforehand, so that Python code can import them without waiting. */
  readonly standardLibraries: ReadonlyMap<string, DeclaredLibrary>;
  readonly results: LazyPackages['results'];
  /** Calls a function that runs users' code, which a timeout or Stop may interrupt. */
  enter(operation: string, ...args: Value[]): Value;
  /** The same, but where the platform can suspend Python, that code may wait for anything and the host stays awake. */
  perform(operation: string, ...args: Value[]): Task<Value>;
}

export async function startPython(start: StartPython, surroundings: Surroundings): Promise<Python> {
  const { host } = surroundings;
  const [pyodide, libraries, results] = await Promise.all([
    start(),
    loadStandardLibraries(),
    host.loadPackage('results'),
  ]);
  mountHostFiles(pyodide.FS as unknown as EmscriptenFiles, host.files);
  connectStreams(pyodide, surroundings);
  const bridge = new Bridge((receive) => openChannel(pyodide, receive), surroundings);
  const interrupter = new Interrupter(surroundings);
  bridge.provide({
    ...argumentServices(bridge, surroundings),
    ...hostServices(surroundings),
    ...loggingServices(surroundings),
    ...objectServices,
    ...standardLibraryServices(libraries, surroundings),
    ...textServices(host),
    interrupt: () => interrupter.deliver(),
  });
  pyodide.setInterruptBuffer(interrupter.buffer);
  const { workingDirectory, tempDirectory } = host;
  const compiledWheels = findWheels([], host).filter((path) => !isPureWheel(path));
  bridge.call(
    'process.begin',
    new Data({ workingDirectory, tempDirectory, modulePath: surroundings.modulePath(), compiledWheels }),
  );

  let level: string | undefined;
  function prepare(): void {
    const current = surroundings.run?.log.level;
    if (current !== undefined && current !== level)
      bridge.call('output.set_level', current, surroundings.run?.explains === true);
    level = current;
    interrupter.arm();
  }
  return {
    bridge,
    standardLibraries: libraries,
    results,
    enter(operation, ...args): Value {
      prepare();
      return bridge.call(operation, ...args);
    },
    perform(operation, ...args): Task<Value> {
      prepare();
      return bridge.perform(operation, args);
    },
  };
}

async function loadStandardLibraries(): Promise<ReadonlyMap<string, DeclaredLibrary>> {
  const libraries = await Promise.all(Array.from(STANDARD_LIBRARIES.values(), (loadLibrary) => loadLibrary()));
  return new Map(libraries.map((library) => [library.name, library]));
}

function connectStreams(pyodide: PyodideAPI, surroundings: Surroundings): void {
  const writer = (stream: 'stdout' | 'stderr'): { write(bytes: Uint8Array): number } => {
    const decoder = new TextDecoder();
    return {
      write(bytes): number {
        (surroundings.run?.log ?? surroundings).print(decoder.decode(bytes, { stream: true }), stream);
        return bytes.length;
      },
    };
  };
  pyodide.setStdout(writer('stdout'));
  pyodide.setStderr(writer('stderr'));
  pyodide.setStdin({ stdin: () => null });
}
