import type { Language } from '../../syntax/languages';
import type { LibraryOutline, OutlineReader, Sources, VariablesOutline } from './outline';
import { isScriptPath } from './script/script-paths';

/** Outlines libraries and variable files in any language. A parser is loaded only for a project that needs it. */
export class Outliner implements OutlineReader {
  private python: OutlineReader | undefined;
  private script: OutlineReader | undefined;

  /** Whether `prepare` has yet to load the parser for this file. */
  lacksParserFor(path: string): boolean {
    return isScriptPath(path) ? !this.script : isPythonPath(path) && !this.python;
  }

  /** Until its parser is loaded, a file has no outline. */
  async prepare(paths: readonly string[]): Promise<void> {
    const waiting = paths.filter((path) => this.lacksParserFor(path));
    if (waiting.some(isPythonPath)) {
      const { createPythonReader } = await import('./python/reader');
      this.python ??= createPythonReader();
    }
    if (waiting.some(isScriptPath)) {
      const [{ createScriptReader }, babel] = await Promise.all([import('./script/reader'), import('@babel/parser')]);
      this.script ??= createScriptReader(babel);
    }
  }

  library(name: string, sources: Sources): LibraryOutline | undefined {
    return this.readerFor(name)?.library(name, sources);
  }

  variables(name: string, sources: Sources): VariablesOutline | undefined {
    return this.readerFor(name)?.variables(name, sources);
  }

  languages(name: string, sources: Sources): Language[] | undefined {
    return this.readerFor(name)?.languages?.(name, sources);
  }

  private readerFor(name: string): OutlineReader | undefined {
    return isScriptPath(name) ? this.script : this.python;
  }
}

function isPythonPath(path: string): boolean {
  return /\.py$/i.test(path);
}
