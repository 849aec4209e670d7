import type { StartPython } from '../../extensions/python/runtime/image';
import type { PythonFiles } from './protocol';

/** What `workers/packages/python.ts` exports. */
interface PythonPackage {
  preparePython(files: PythonFiles): Promise<StartPython>;
}

/** Keeps an unused interpreter started, ahead of the run that needs it. */
export class WarmPython {
  private start: StartPython | undefined;
  private spare: ReturnType<StartPython> | undefined;

  constructor(private readonly importSource: (source: string) => Promise<unknown>) {}

  async prepare(files: PythonFiles): Promise<void> {
    const { preparePython } = (await this.importSource(files.source)) as PythonPackage;
    this.start = await preparePython(files);
    this.replenish();
    await this.spare;
  }

  /** `askPage` resolves once the page has called `prepare`. */
  async take(askPage: () => Promise<unknown>): ReturnType<StartPython> {
    if (!this.start) await askPage();
    this.replenish();
    const { spare } = this;
    this.spare = undefined;
    if (!spare) throw new Error('Python has not been loaded.');
    return spare;
  }

  /** To be called between runs. */
  replenish(): void {
    this.spare ??= this.start?.();
  }
}
