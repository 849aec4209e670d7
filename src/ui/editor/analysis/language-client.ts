import type { LearntLibrary } from '../../../extensions/outline/learnt';
import type { LanguageService } from '../../../language/protocol';
import { findText } from '../../../project/file-content';
import type { AnalysisOptions, FileChange, LanguageServer, Question } from '../../../project/language-server';
import { type FileContent, type Project, toRunPath, withFile } from '../../../project/project';
import { analysisOptionsOf } from './analysis-options';

export interface LanguageWorker {
  readonly server: LanguageServer;
  terminate(): void;
}

/** `onFailure` is for a worker that could not load, or has crashed. */
export type StartWorker = (onFailure: () => void) => LanguageWorker;

interface Session {
  readonly server: LanguageServer;
  readonly options: string;
  readonly started: Promise<void>;
  /** Calls to a worker that is gone never settle, so ending the session answers them. */
  readonly waiting: Set<() => void>;
  /** What the worker has been told. */
  files: Project['files'];
  learnt?: readonly LearntLibrary[];
  end(): void;
}

/** A worker that takes longer than this over one answer is taken for dead. */
export const PATIENCE_MILLISECONDS = 15_000;

/** Asks the language worker about the project as it is just now. It starts a worker whenever it has no live one. */
export class LanguageClient {
  /** What the last run found of its libraries' keywords. */
  learnt: readonly LearntLibrary[] | undefined;
  private session: Session | undefined;

  constructor(
    private readonly startWorker: StartWorker,
    private readonly currentProject: () => Project,
  ) {}

  /** `undefined` when the worker failed to answer. */
  ask<Name extends Question>(
    question: Name,
    ...parameters: Parameters<LanguageService[Name]>
  ): Promise<ReturnType<LanguageService[Name]> | undefined> {
    return this.askOfDraft(undefined, question, ...parameters);
  }

  /** As `ask`, with a text that stands in for one of the project's files for this question only. */
  async askOfDraft<Name extends Question>(
    draft: { readonly path: string; readonly text: string } | undefined,
    question: Name,
    ...parameters: Parameters<LanguageService[Name]>
  ): Promise<ReturnType<LanguageService[Name]> | undefined> {
    // Monaco may ask in the middle of an edit, before the project has heard of it.
    await Promise.resolve();
    const project = draft ? withFile(this.currentProject(), draft.path, draft.text) : this.currentProject();
    const session = this.sessionFor(analysisOptionsOf(project));
    if (session.learnt !== this.learnt) answerOf(session, session.server.ask([], 'learn', [this.learnt]));
    session.learnt = this.learnt;
    const changes = changesBetween(session.files, project.files);
    session.files = project.files;
    const answer = await answerOf(session, session.server.ask(changes, question, parameters));
    return answer as ReturnType<LanguageService[Name]> | undefined;
  }

  private sessionFor(options: AnalysisOptions): Session {
    const key = JSON.stringify(options);
    if (this.session?.options === key) return this.session;
    this.session?.end();
    const end = (): void => {
      if (this.session === session) this.session = undefined;
      worker.terminate();
      for (const giveUp of session.waiting) giveUp();
    };
    const worker = this.startWorker(end);
    const { server } = worker;
    const started = server.start(options).catch(end);
    const session: Session = { server, options: key, started, waiting: new Set(), files: new Map(), end };
    this.session = session;
    return session;
  }
}

function answerOf(session: Session, call: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => {
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    const settle = (answer?: unknown): void => {
      clearTimeout(watchdog);
      session.waiting.delete(settle);
      resolve(answer);
    };
    session.waiting.add(settle);
    // A slow download is not the worker's fault.
    session.started.then(() => {
      if (session.waiting.has(settle)) watchdog = setTimeout(session.end, PATIENCE_MILLISECONDS);
    });
    call.then(settle, (error: unknown) => {
      console.error('The language service failed:', error);
      settle();
    });
  });
}

function changesBetween(before: Project['files'], after: Project['files']): FileChange[] {
  if (before === after) return [];
  const removed = [...before.keys()].filter((path) => !after.has(path));
  const changed = [...after].filter(([path, content]) => before.get(path) !== content);
  return [
    ...removed.map((path): FileChange => [toRunPath(path), undefined]),
    ...changed.map(([path, content]): FileChange => [toRunPath(path), analysedText(path, content)]),
  ];
}

/** Libraries and spec files that name their own encoding are kept as bytes, and still have keywords to tell of. */
const READ_AS_BYTES = /\.(py|xml|libspec)$/i;

/** The editor hides a byte order mark, and columns must be counted as it counts them. */
function analysedText(path: string, content: FileContent): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  return (READ_AS_BYTES.test(path) && findText(content)?.text) || '';
}
