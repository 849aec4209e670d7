import { transferablesOf } from '../../results/transfer/batch';
import { EventBatcher } from './event-batcher';
import type { PageReplies, PageRequest, Reply, RunMessage } from './protocol';

/** How many breaths a run may be ahead of the page before it has to wait. */
export const MAX_BREATHS_AHEAD = 6;

/** The worker's end of one run's port. */
export class PageLine {
  readonly events: EventBatcher;
  /** Sends whatever else has been gathered along with the events. */
  onFlush: (() => void) | undefined;
  private readonly port: MessagePort;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private readonly catchUps: Promise<unknown>[] = [];
  private nextId = 0;

  constructor(port: MessagePort) {
    this.port = port;
    this.events = new EventBatcher(
      (batch) => this.post({ kind: 'events', batch }, transferablesOf(batch)),
      () => performance.now(),
    );
    port.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.waiting.get(data.id)?.(data);
      this.waiting.delete(data.id);
    };
  }

  async request<Request extends PageRequest>(request: Request): Promise<PageReplies[Request['kind']]> {
    const id = this.nextId++;
    this.flush();
    this.post({ kind: 'request', id, request });
    const reply = await new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.value as PageReplies[Request['kind']];
  }

  /** Replies arrive only while the worker is idle, so waiting for one is also what lets Stop be heard. */
  async keepPace(): Promise<void> {
    this.catchUps.push(this.request({ kind: 'catch-up' }));
    if (this.catchUps.length > MAX_BREATHS_AHEAD) await this.catchUps.shift();
  }

  finish(end: Omit<Extract<RunMessage, { kind: 'finished' }>, 'kind'>): void {
    this.flush();
    this.post({ kind: 'finished', ...end });
    this.port.close();
  }

  flush(): void {
    this.events.flush();
    this.onFlush?.();
  }

  post(message: RunMessage, transfer: Transferable[] = []): void {
    this.port.postMessage(message, transfer);
  }
}
