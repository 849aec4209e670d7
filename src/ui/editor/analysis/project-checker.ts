import { type Project, toRunPath } from '../../../project/project';
import type { AnalysisState, CheckedFile } from './analysis-store';
import type { LanguageClient } from './language-client';

/** Long enough that a word is not marked as wrong while it is being typed. */
export const PAUSE_MILLISECONDS = 300;

export interface CheckerHost {
  readonly client: Pick<LanguageClient, 'ask'>;
  currentProject(): Project;
  publish(change: (state: AnalysisState) => Partial<AnalysisState>): void;
}

/** Checks every file after each pause in typing. A change drops whatever is still being worked out. */
export class ProjectChecker {
  private revision = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly host: CheckerHost) {}

  checkAfter(milliseconds: number): void {
    const revision = ++this.revision;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(revision), milliseconds);
  }

  private async check(revision: number): Promise<void> {
    const { client, currentProject, publish } = this.host;
    const { files, openFile } = currentProject();
    const paths = [...files.keys()];
    const checked = new Map<string, CheckedFile>();
    let hasFailed = false;
    // One file at a time, so that a completion need not queue behind the whole project. The open one is first.
    for (const path of paths.sort((first, second) => Number(second === openFile) - Number(first === openFile))) {
      const text = files.get(path);
      if (typeof text !== 'string') continue;
      const diagnose = (): ReturnType<typeof client.ask<'diagnostics'>> => client.ask('diagnostics', toRunPath(path));
      // The second try goes to a new worker, if the first one died.
      const diagnostics = (await diagnose()) ?? (await diagnose());
      const symbols = diagnostics && path === openFile ? await client.ask('outline', toRunPath(path)) : undefined;
      if (revision !== this.revision) return;
      hasFailed = diagnostics === undefined;
      if (diagnostics === undefined) break;
      const file = { text, diagnostics };
      checked.set(path, file);
      if (symbols)
        publish((state) => ({ checked: new Map(state.checked).set(path, file), outline: { path, symbols } }));
    }
    publish(() => ({ status: hasFailed ? 'failed' : 'ready', checked }));
  }
}
