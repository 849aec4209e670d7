import type { Sources } from '../../extensions/outline/outline';
import type { Workspace } from '../analysis/workspace';

interface Reading<Result> {
  readonly result: Result | undefined;
  /** Every file that was asked for, with the text that it had. */
  readonly texts: ReadonlyMap<string, string | undefined>;
}

/** Remembers what was made of source files until one of those that it read changes. */
export class Readings<Result> {
  private readonly known = new Map<string, Reading<Result>>();

  get(workspace: Workspace, key: string, compute: (sources: Sources) => Result | undefined): Result | undefined {
    const known = this.known.get(key);
    if (known && [...known.texts].every(([path, text]) => workspace.file(path)?.text === text)) return known.result;
    const texts = new Map<string, string | undefined>();
    const read = (path: string): string | undefined => texts.set(path, workspace.file(path)?.text).get(path);
    const result = compute({ read, searchPath: workspace.environment.searchPath });
    this.known.set(key, { result, texts });
    return result;
  }

  clear(): void {
    this.known.clear();
  }
}
