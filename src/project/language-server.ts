/** How the page and the language worker talk. That worker runs none of the user's code, so it needs no sandbox. */
import type { RunOptions } from '../engine/options/run-options';
import type { LanguageService } from '../language/protocol';
import type { ServiceOptions } from '../language/service';

export type Question = Exclude<keyof LanguageService, 'setFile' | 'removeFile' | 'prepare'>;

/** The run options that change what a name means. */
export interface AnalysisOptions
  extends Pick<RunOptions, 'variables' | 'variableFiles' | 'preRunModifiers' | 'listeners'> {
  /** The values of `--language` that name built-in languages, and the others. */
  readonly languages: readonly string[];
  readonly languageFiles: readonly string[];
  readonly searchPath: readonly string[];
  readonly workingDirectory: string;
}

/** A file without a text is gone. */
export type FileChange = readonly [path: string, text: string | undefined];

export interface LanguageServer {
  start(options: AnalysisOptions): Promise<void>;
  /** The changes travel with the question, so an answer is always about the text that the asker saw. */
  ask(changes: readonly FileChange[], question: Question, parameters: readonly unknown[]): Promise<unknown>;
}

export function serveLanguage(create: (options: ServiceOptions) => Promise<LanguageService>): LanguageServer {
  let starting: Promise<LanguageService> | undefined;
  return {
    async start({ languages, languageFiles, ...options }): Promise<void> {
      starting = create({ ...options, languages: [...languages, ...languageFiles] });
      await starting;
    },
    async ask(changes, question, parameters): Promise<unknown> {
      const service = await starting;
      if (service === undefined) throw new Error('The language service has not been started.');
      for (const [path, text] of changes) {
        if (text === undefined) service.removeFile(path);
        else service.setFile(path, text);
      }
      // Without a parser that could not be downloaded, those imports are only taken for unknown.
      await service.prepare().catch(console.error);
      return Reflect.apply(service[question], service, parameters);
    },
  };
}
