import { HTML_FLAG, MESSAGE_LEVELS, STATUSES } from '../codes';
import type { EventListener, IterationNode, LogMessage, ResultEvent, ResultNode, Timestamp } from '../events';
import { MAX_DEPTH, mayContain } from '../nesting';
import { ABSENT, NodeCode, Operation } from './batch';
import { toResultNode } from './node-shapes';

export class MalformedBatchError extends Error {
  constructor(cause: string) {
    super(`The results arrived damaged: ${cause}.`);
  }
}

/**
 * Unpacks the batches of one `BatchEncoder`. Users' code shares a worker with the encoder, so nothing is trusted:
 * whatever reaches the listener has the declared types and nests as a result does.
 */
export class BatchDecoder {
  private readonly nodes: ResultNode[] = [];
  private readonly openTypes: ResultNode['type'][] = [];
  private hasRoot = false;
  private numbers: Float64Array = new Float64Array(0);
  private text = '';
  private numberAt = 0;
  private textAt = 0;

  /** Throws `MalformedBatchError` at the first bad event, after sending those before it. The stream is then over. */
  decode(batch: unknown, listener: EventListener): void {
    if (typeof batch !== 'object' || batch === null || !('numbers' in batch) || !('text' in batch)) reject('no batch');
    if (!(batch.numbers instanceof Float64Array) || typeof batch.text !== 'string') reject('no batch');
    this.numbers = batch.numbers;
    this.text = batch.text;
    this.numberAt = 0;
    this.textAt = 0;
    while (this.numberAt < this.numbers.length) listener(this.takeEvent());
  }

  private takeEvent(): ResultEvent {
    switch (this.takeNumber()) {
      case Operation.start:
        return this.takeStart();
      case Operation.end:
        return this.takeEnd();
      case Operation.message:
        return this.takeMessage('message');
      case Operation.error:
        return { ...this.takeMessage('error'), ...this.takeLocation() };
      case Operation.console:
        return { kind: 'console', text: this.takeText(), stream: this.takeNumber() === 1 ? 'stderr' : 'stdout' };
      case Operation.arguments:
        return { kind: 'arguments', values: this.takeList(() => this.takeText()) };
      case Operation.traceback:
        return { kind: 'traceback', text: this.takeText() };
      case Operation.comparison:
        return { kind: 'comparison', first: this.takeText(), second: this.takeText() };
      default:
        return reject('an unknown kind of event');
    }
  }

  private takeStart(): ResultEvent {
    const node = this.takeNode() ?? reject('a start without a node');
    const time = this.takeTime();
    const parent = this.openTypes.at(-1);
    if (parent === undefined && this.hasRoot) reject('a second root');
    if (!mayContain(parent, node.type)) reject(`a misplaced ${node.type}`);
    if (this.openTypes.length === MAX_DEPTH) reject(`more than ${MAX_DEPTH} levels`);
    this.hasRoot = true;
    this.openTypes.push(node.type);
    return { kind: 'start', node, time };
  }

  private takeEnd(): ResultEvent {
    const status = STATUSES[this.takeNumber()] ?? reject('an unknown status');
    const message = this.takeText();
    const elapsed = this.takeTime() ?? reject('an end without a duration');
    const node = this.takeNode();
    const type = this.openTypes.pop() ?? reject('an end without a start');
    if (node === undefined) return { kind: 'end', status, message, elapsed };
    if (node.type !== type && (isSuiteOrTest(type) || isSuiteOrTest(node.type))) reject(`a misplaced ${node.type}`);
    return { kind: 'end', status, message, elapsed, node };
  }

  private takeMessage<Kind extends 'message' | 'error'>(kind: Kind): LogMessage & { kind: Kind } {
    const code = this.takeNumber();
    const html = code >= HTML_FLAG;
    const level = MESSAGE_LEVELS[html ? code - HTML_FLAG : code] ?? reject('an unknown level');
    return { kind, level, html, text: this.takeText(), time: this.takeTime() };
  }

  private takeNode(): ResultNode | undefined {
    const code = this.takeNumber();
    if (code >= 0) return this.nodes[code] ?? reject('an unknown node');
    if (code === NodeCode.none) return undefined;
    if (code === NodeCode.iteration) {
      const assign = this.takeList(() => [this.takeText(), this.takeText()] as const);
      return { type: 'ITERATION', assign, ...this.takeLocation() };
    }
    const node = (code === NodeCode.fresh && toResultNode(parseJson(this.takeText()))) || reject('an invalid node');
    this.nodes.push(node);
    return node;
  }

  private takeLocation(): Pick<IterationNode, 'source' | 'line'> {
    const length = this.takeNumber();
    const source = length === ABSENT ? undefined : this.cutText(length);
    const line = this.takeNumber();
    return { ...(source !== undefined && { source }), ...(Number.isSafeInteger(line) && { line }) };
  }

  private takeList<Item>(takeItem: () => Item): Item[] {
    const length = this.takeNumber();
    if (!(length >= 0 && length <= this.numbers.length - this.numberAt)) reject('a list longer than its batch');
    const items: Item[] = [];
    while (items.length < length) items.push(takeItem());
    return items;
  }

  private takeTime(): Timestamp | undefined {
    const time = this.takeNumber();
    if (Number.isNaN(time)) return undefined;
    return Math.abs(time) <= MAX_TIME ? time : reject('a time out of range');
  }

  private takeText(): string {
    return this.cutText(this.takeNumber());
  }

  private cutText(length: number): string {
    if (length === 0) return '';
    const start = this.textAt;
    this.textAt += length;
    if (!Number.isInteger(length) || length < 0 || this.textAt > this.text.length) reject('a text outside its batch');
    return this.text.slice(start, this.textAt);
  }

  private takeNumber(): number {
    return this.numbers[this.numberAt++] ?? reject('an event is cut short');
  }
}

/** The end of the year 9999, in microseconds. */
const MAX_TIME = 253_402_300_800e6;

function isSuiteOrTest(type: ResultNode['type']): boolean {
  return type === 'SUITE' || type === 'TEST';
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function reject(cause: string): never {
  throw new MalformedBatchError(cause);
}
