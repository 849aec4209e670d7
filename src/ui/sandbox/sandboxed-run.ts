import { transfer } from 'comlink';
import type { DebugCommand, OutputLine, Report, Steering } from '../../engine/debugging/protocol';
import { bytesOf, MAX_MEGABYTES, type RecordingBatch } from '../../engine/debugging/recording/format';
import type { Answer, LazyPackages, Question } from '../../engine/host';
import type { PostXml } from '../../engine/xml-request';
import type { LearntLibrary } from '../../extensions/outline/learnt';
import type { PageRequest, Reply, RunRequest, WrittenFile } from '../../project/running/protocol';
import { toRunMessage } from '../../project/running/run-message';
import type { EventListener } from '../../results/events';
import { LOG_LIMITS, type LogLimits } from '../../results/log-limits';
import { ResultStore } from '../../results/store/result-store';
import type { EventBatch } from '../../results/transfer/batch';
import { BatchDecoder } from '../../results/transfer/batch-decoder';
import { formatCount } from '../outputs/format';
import { MessageAllowance } from './message-allowance';
import type { Sandbox } from './sandbox';

export interface RunSurroundings {
  readonly sandboxes: { get(): Promise<Sandbox>; replace(): void };
  readonly listener: EventListener;
  /** Called after each batch of events. */
  readonly onProgress?: () => void;
  readonly ask: (question: Question, asker: Asker) => Promise<Answer | undefined>;
  readonly fetchPackage: (name: string) => Promise<string>;
  readonly loadPython: (sandbox: Sandbox) => Promise<void>;
  readonly postXml?: PostXml;
  readonly limits?: LogLimits;
  readonly record?: (batch: RecordingBatch) => void;
  readonly debugger?: DebuggerEnd;
}

/** The run that waits for an answer. */
export interface Asker {
  /** Aborts when it waits no longer. */
  readonly waiting: AbortSignal;
  stop(): void;
}

/** Whoever debugs the run. */
export interface DebuggerEnd {
  exchange(report: Report): Promise<DebugCommand>;
  output(lines: readonly OutputLine[]): void;
}

export interface RunEnd {
  readonly written: readonly WrittenFile[];
  /** Why the run did not start, or was cut short. */
  readonly problem?: string;
  readonly libraries?: readonly LearntLibrary[];
  /** The result as pre-Rebot modifiers have left it. */
  readonly modified?: ResultStore;
}

const PATIENCE_MILLISECONDS = 1000;
/** Each is answered with a large text, and a worker needs each package once. */
const MAX_PACKAGE_REQUESTS = 100;
/** Each draws a dialog. A run goes on without an answer only after a timeout. */
const MAX_UNANSWERED_QUESTIONS = 100;
/** A run asks for this before it can run any of the project's JavaScript. */
const SCRIPT_COMPILER: keyof LazyPackages = 'sucrase';

const FLOODED = 'The run was ended because it flooded the page with messages.';
const CRASHED = 'The run was ended because its sandbox crashed, most likely for lack of memory. You can run again.';
const UNANSWERED = 'The run did not answer Stop within a second, so it was ended without its teardowns.';

/** The page's end of one run. Whatever the worker does, `finished` resolves once Stop is asked for. */
export class SandboxedRun {
  readonly finished: Promise<RunEnd>;
  private readonly surroundings: RunSurroundings;
  private readonly channel = new MessageChannel();
  private readonly decoder = new BatchDecoder();
  private readonly allowance = new MessageAllowance();
  private readonly packageRequests: string[] = [];
  private readonly over = new AbortController();
  private resolve: ((end: RunEnd) => void) | undefined;
  private sandbox: Sandbox | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private unansweredQuestions = 0;
  private asking: AbortController | undefined;
  private posting: AbortController | undefined;
  private modified: ResultStore | undefined;
  private eventCount = 0;
  private byteCount = 0;
  private recordedBytes = 0;

  constructor(request: RunRequest, surroundings: RunSurroundings) {
    this.surroundings = surroundings;
    this.finished = new Promise((resolve) => {
      this.resolve = resolve;
    });
    this.channel.port1.onmessage = ({ data }) => this.receive(data);
    this.start(request).catch((error: unknown) => this.abort(messageOf(error)));
  }

  /** Asks for a graceful end, and ends the run by force if the worker goes a second without answering. */
  stop(): void {
    this.asking?.abort();
    if (this.sandbox === undefined) this.abort('The run was stopped before it began.');
    else this.watch(this.sandbox, this.sandbox.runner.stop());
  }

  async steer(steering: Steering): Promise<void> {
    const sandbox = this.sandbox ?? (await this.surroundings.sandboxes.get());
    if (!this.isOver) await sandbox.runner.steer(steering);
  }

  /** Ends the run at once, along with its worker. */
  abort(problem: string): void {
    if (!this.isOver && this.sandbox) this.surroundings.sandboxes.replace();
    this.end({ written: [], problem });
  }

  private get isOver(): boolean {
    return this.over.signal.aborted;
  }

  private async start(request: RunRequest): Promise<void> {
    const sandbox = await this.surroundings.sandboxes.get();
    if (this.isOver) return;
    this.sandbox = sandbox;
    sandbox.destroyed.addEventListener('abort', () => this.abort(CRASHED), { signal: this.over.signal });
    const { port2 } = this.channel;
    await sandbox.runner.run(request, transfer(port2, [port2]));
  }

  /** A teardown may take long, and may itself get stuck, so the worker has to keep on answering. */
  private watch(sandbox: Sandbox, answer: Promise<void>): void {
    let isAnswered = false;
    answer.then(() => {
      isAnswered = true;
    }, console.error);
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => {
      if (isAnswered) this.watch(sandbox, sandbox.runner.ping());
      else this.abort(UNANSWERED);
    }, PATIENCE_MILLISECONDS);
  }

  private receive(data: unknown): void {
    if (this.isOver) return;
    const message = toRunMessage(data);
    if (!this.allowance.take(performance.now())) this.abort(FLOODED);
    else if (message === undefined) this.abort('The run was ended because it sent the page a damaged message.');
    else if (message.kind === 'events') this.takeEvents(message.batch);
    else if (message.kind === 'modified') this.takeModified(message.batch);
    else if (message.kind === 'recording') this.takeRecording(message.batch);
    else if (message.kind === 'output') this.surroundings.debugger?.output(message.lines);
    else if (message.kind === 'request') this.reply(message.id, message.request);
    else this.finish({ written: message.written, problem: message.problem, libraries: message.libraries });
  }

  private finish(end: RunEnd): void {
    // JavaScript shares the worker's globals with the engine, so only a new worker is sure to be clean of it.
    if (this.packageRequests.includes(SCRIPT_COMPILER)) this.surroundings.sandboxes.replace();
    this.end(this.modified?.size ? { ...end, modified: this.modified } : end);
  }

  private takeEvents(batch: unknown): void {
    const { listener, onProgress, limits = LOG_LIMITS } = this.surroundings;
    try {
      this.decoder.decode(batch, (event) => {
        this.eventCount++;
        listener(event);
      });
    } catch (error) {
      this.abort(messageOf(error));
      return;
    }
    // The decoder has just checked its shape.
    const { numbers, text } = batch as EventBatch;
    this.byteCount += numbers.byteLength + text.length;
    // A run that goes on while it has a question open has timed out on it.
    this.asking?.abort();
    onProgress?.();
    if (this.eventCount > limits.events) this.abort(overLimit(`${formatCount(limits.events)} events`));
    else if (this.byteCount > limits.megabytes * 1e6) this.abort(overLimit(`${limits.megabytes} MB`));
  }

  private takeModified(batch: unknown): void {
    const { limits = LOG_LIMITS } = this.surroundings;
    const store = new ResultStore();
    try {
      if (this.modified) throw new Error(FLOODED);
      new BatchDecoder().decode(batch, (event) => {
        if (store.size > limits.events) throw new Error(overLimit(`${formatCount(limits.events)} events`));
        store.add(event);
      });
      store.closeOpenRows('The result was cut short.');
      this.modified = store;
    } catch (error) {
      this.abort(messageOf(error));
    }
  }

  private takeRecording(batch: RecordingBatch): void {
    this.recordedBytes += bytesOf(batch);
    // Robopad's own recorder keeps to the limit.
    if (this.recordedBytes > 2e6 * MAX_MEGABYTES) this.abort(FLOODED);
    else this.surroundings.record?.(batch);
  }

  private async reply(id: number, request: PageRequest): Promise<void> {
    const reply: Reply = await this.serve(request).then(
      (value) => ({ id, value }),
      (error: unknown) => ({ id, failure: messageOf(error) }),
    );
    this.channel.port1.postMessage(reply);
  }

  private async serve(request: PageRequest): Promise<unknown> {
    switch (request.kind) {
      case 'catch-up':
        return undefined;
      case 'paused':
        return this.surroundings.debugger?.exchange(request.report) ?? { kind: 'resume', motion: 'continue' };
      case 'ask':
        return ++this.unansweredQuestions > MAX_UNANSWERED_QUESTIONS ? this.abort(FLOODED) : this.ask(request.question);
      case 'python':
        return this.sandbox && this.surroundings.loadPython(this.sandbox);
      case 'post-xml':
        if (!this.surroundings.postXml) throw new Error('This run has no network.');
        this.posting?.abort();
        this.posting = new AbortController();
        return this.surroundings.postXml(request.request, this.posting.signal);
      case 'package':
        if (this.packageRequests.push(request.name) > MAX_PACKAGE_REQUESTS) return this.abort(FLOODED);
        return this.surroundings.fetchPackage(request.name);
    }
  }

  private ask(question: Question): Promise<Answer | undefined> {
    this.asking?.abort();
    this.asking = new AbortController();
    const asker = { waiting: this.asking.signal, stop: () => this.stop() };
    return this.surroundings.ask(question, asker).finally(() => this.unansweredQuestions--);
  }

  private end(end: RunEnd): void {
    this.over.abort();
    this.asking?.abort();
    clearTimeout(this.watchdog);
    this.posting?.abort();
    this.channel.port1.close();
    this.resolve?.(end);
  }
}

function overLimit(limit: string): string {
  return `The run was ended because its log passed the limit of ${limit}. Look for a loop that never ends.`;
}

/** Comlink copies onto an error whatever the worker sends, so not even its message need be a text. */
function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : error;
  return typeof message === 'string' ? message : 'The run ended with an error that cannot be shown.';
}
