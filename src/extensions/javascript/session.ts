import { resolveArguments } from '../../engine/arguments/resolve';
import { DataError } from '../../engine/errors';
import type { KeywordContext } from '../../engine/keywords/context';
import type { LibraryDefinition } from '../../engine/keywords/library';
import type { Listener } from '../../engine/listeners/listener';
import type { Run } from '../../engine/running/run';
import { load, type Task } from '../../engine/task';
import { entriesOf, isMapping } from '../../values/containers/dict';
import { robotTypeName, safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { outlineScriptLibrary } from '../outline/script/library';
import { ScriptProject } from '../outline/script/project';
import { isScriptPath } from '../outline/script/script-paths';
import { createApi } from './api';
import { callArguments } from './arguments';
import { Calls } from './calls';
import type { Compilers } from './compile';
import { describeWithTraceback, failedAction } from './errors';
import { constructorArguments, defineLibrary, mainExport } from './library';
import { createListener } from './listeners/listener';
import { createConsole } from './logging';
import { isClass, publicMembers } from './members';
import { Modules } from './modules';
import { Timers } from './timers';
import { fromScript, toScript } from './values';

/** The JavaScript and TypeScript of one run. Its modules are loaded for it alone. */
export class ScriptSession {
  private readonly timers: Timers;
  private readonly calls: Calls;
  private readonly modules: Modules;
  private readonly project: ScriptProject;
  private readonly libraries = new Map<string, LibraryDefinition>();

  static *start(context: KeywordContext): Task<ScriptSession> {
    const { host } = context;
    const [babel, sucrase] = yield* load(() => Promise.all([host.loadPackage('babel'), host.loadPackage('sucrase')]));
    return new ScriptSession(context, { babel, sucrase });
  }

  private constructor(context: KeywordContext, compilers: Compilers) {
    this.timers = new Timers((error) =>
      context.log(`A timer's callback failed: ${describeWithTraceback(error)}`, 'ERROR'),
    );
    this.calls = new Calls(context, this.timers);
    const globals = { console: createConsole(context), ...this.timers.functions };
    this.modules = new Modules(context.host.files, compilers, createApi(context, this.calls), globals);
    this.project = new ScriptProject(compilers.babel, (path) =>
      isScriptPath(path) && this.modules.has(path) ? this.modules.parse(path) : undefined,
    );
  }

  findLibrary(path: string): LibraryDefinition {
    const definition = this.libraries.get(path) ?? this.importLibrary(path);
    this.libraries.set(path, definition);
    return definition;
  }

  /** The methods are the exports, or those of a default object, or of a default class made with the arguments. */
  createListener(path: string, cells: readonly string[], run: Run): Listener {
    let code: object;
    try {
      code = mainExport(this.modules.load(path));
      if (isClass(code)) {
        const outline = outlineScriptLibrary(this.project, this.modules.parse(path));
        const spec = constructorArguments(outline, code);
        const given = resolveArguments(spec, cells, undefined, { owner: `Listener '${outline.name}'` });
        code = new code(...callArguments(spec, given));
      } else if (cells.length > 0)
        throw new DataError('Only a listener whose default export is a class takes arguments.');
    } catch (error) {
      throw failedAction(`Importing listener '${path}'`, error);
    }
    return createListener(path, code, this.calls, run);
  }

  /** The variables are the exports, or what a default function or class gives for the arguments. */
  *readVariables(path: string, args: readonly Value[]): Task<[name: string, value: Value][]> {
    try {
      const main = mainExport(this.modules.load(path));
      if (typeof main !== 'function') {
        if (args.length > 0)
          throw new Error('Only a variable file whose default export is a function takes arguments.');
        return variablesIn(main);
      }
      const given = args.map((value) => toScript(value));
      if (isClass(main)) return variablesIn(new main(...given));
      const result = fromScript(yield* this.calls.run(() => main(...given), { mayRunKeywords: false }));
      if (isMapping(result)) return Array.from(entriesOf(result), ([name, value]) => [safeStr(name), value]);
      throw new Error(`Expected the default export to return an object or a Map, got ${robotTypeName(result)}.`);
    } catch (error) {
      throw new DataError(describeWithTraceback(error));
    }
  }

  /** Nothing of a run's code goes on after it. */
  close(): void {
    this.timers.cancelFrom(0);
  }

  private importLibrary(path: string): LibraryDefinition {
    try {
      const exports = this.modules.load(path);
      return defineLibrary(outlineScriptLibrary(this.project, this.modules.parse(path)), exports, this.calls);
    } catch (error) {
      throw failedAction(`Importing library '${path}'`, error);
    }
  }
}

function variablesIn(holder: object): [name: string, value: Value][] {
  return publicMembers(holder, { getters: true }).map(([name, value]) => [name, fromScript(value)]);
}
