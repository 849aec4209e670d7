/** Loads the project's modules for one run, each once. */
import type { FileSystem } from '../../engine/host';
import { directoryName } from '../../text/paths';
import { decode } from '../../values/codecs/codecs';
import { parseModule, type ScriptModule } from '../outline/script/module';
import { candidatePaths } from '../outline/script/script-paths';
import { type Compilers, compile, locating } from './compile';

export class Modules {
  private readonly loaded = new Map<string, { exports: unknown }>();
  private readonly parsed = new Map<string, ScriptModule>();

  constructor(
    private readonly files: FileSystem,
    private readonly compilers: Compilers,
    private readonly api: object,
    /** What modules see in place of the globals of the same names. */
    private readonly globals: Readonly<Record<string, unknown>>,
  ) {}

  /** A module's exports. One that is still loading gives what it has so far, which lets imports go in a circle. */
  load(path: string): unknown {
    const known = this.loaded.get(path);
    if (known) return known.exports;
    const module = { exports: {} };
    this.loaded.set(path, module);
    try {
      if (/\.json$/i.test(path)) module.exports = JSON.parse(this.read(path));
      else this.execute(path, module);
    } catch (error) {
      this.loaded.delete(path);
      throw error;
    }
    return module.exports;
  }

  parse(path: string): ScriptModule {
    const syntax =
      this.parsed.get(path) ?? locating(path, () => parseModule(this.compilers.babel, path, this.read(path)));
    this.parsed.set(path, syntax);
    return syntax;
  }

  has(path: string): boolean {
    return this.files.status(path)?.kind === 'file';
  }

  private execute(path: string, module: { exports: unknown }): void {
    const scope = {
      ...this.globals,
      module,
      exports: module.exports,
      require: (specifier: string): unknown => this.require(specifier, path),
      __filename: path,
      __dirname: directoryName(path),
    };
    compile(this.compilers, this.parse(path), Object.keys(scope))(...Object.values(scope))();
  }

  private require(specifier: string, importer: string): unknown {
    if (specifier === 'robopad') return this.api;
    const candidates = candidatePaths(specifier, importer);
    const path = candidates.find((candidate) => this.has(candidate));
    if (path !== undefined) return this.load(path);
    const hint =
      candidates.length > 0 ? '' : " Only 'robopad' and the project's own files, as in './cart', can be imported.";
    throw new Error(`Cannot find module '${specifier}'.${hint}`);
  }

  private read(path: string): string {
    return decode(this.files.read(path)).replace(/^\uFEFF/, '');
  }
}
