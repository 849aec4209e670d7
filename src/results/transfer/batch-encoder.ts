import { HTML_FLAG, MESSAGE_LEVELS, STATUSES } from '../codes';
import type { EventListener, IterationNode, LogMessage, ResultNode } from '../events';
import { copyInto } from '../store/columns';
import { ABSENT, type EventBatch, NodeCode, Operation } from './batch';

/** Packs one stream of events into batches. A node crosses once, and after that only its number does. */
export class BatchEncoder {
  /** Events waiting for `take`. */
  size = 0;
  private numbers = new Float64Array(1024);
  private length = 0;
  private text = '';
  private readonly nodeNumbers = new WeakMap<ResultNode, number>();
  private nodeCount = 0;

  /** Roughly how large the waiting batch is. */
  get bytes(): number {
    return this.length * Float64Array.BYTES_PER_ELEMENT + this.text.length;
  }

  readonly add: EventListener = (event) => {
    this.size++;
    this.putNumber(Operation[event.kind]);
    switch (event.kind) {
      case 'start':
        this.putNode(event.node);
        this.putNumber(event.time ?? Number.NaN);
        break;
      case 'end':
        this.putNumber(STATUSES.indexOf(event.status));
        this.putText(event.message);
        this.putNumber(event.elapsed);
        this.putNode(event.node);
        break;
      case 'message':
        this.putMessage(event);
        break;
      case 'error':
        this.putMessage(event);
        this.putLocation(event);
        break;
      case 'console':
        this.putText(event.text);
        this.putNumber(event.stream === 'stderr' ? 1 : 0);
        break;
      case 'arguments':
        this.putNumber(event.values.length);
        for (const value of event.values) this.putText(value);
        break;
      case 'traceback':
        this.putText(event.text);
        break;
      case 'comparison':
        this.putText(event.first);
        this.putText(event.second);
        break;
    }
  };

  /** The events added since the last call. */
  take(): EventBatch {
    const batch = { numbers: this.numbers.slice(0, this.length), text: this.text };
    this.size = 0;
    this.length = 0;
    this.text = '';
    return batch;
  }

  private putNumber(value: number): void {
    if (this.length === this.numbers.length) this.numbers = copyInto(new Float64Array(this.length * 2), this.numbers);
    this.numbers[this.length++] = value;
  }

  private putText(text: string): void {
    this.putNumber(text.length);
    this.text += text;
  }

  private putMessage({ level, html, text, time }: LogMessage): void {
    this.putNumber(MESSAGE_LEVELS.indexOf(level) | (html ? HTML_FLAG : 0));
    this.putText(text);
    this.putNumber(time ?? Number.NaN);
  }

  private putLocation({ source, line }: Pick<IterationNode, 'source' | 'line'>): void {
    if (source === undefined) this.putNumber(ABSENT);
    else this.putText(source);
    this.putNumber(line ?? Number.NaN);
  }

  private putNode(node: ResultNode | undefined): void {
    if (node === undefined) this.putNumber(NodeCode.none);
    else if (node.type === 'ITERATION') this.putIteration(node);
    else {
      const known = this.nodeNumbers.get(node);
      this.putNumber(known ?? NodeCode.fresh);
      if (known !== undefined) return;
      this.nodeNumbers.set(node, this.nodeCount++);
      this.putText(JSON.stringify(node));
    }
  }

  private putIteration(node: IterationNode): void {
    this.putNumber(NodeCode.iteration);
    this.putNumber(node.assign.length);
    for (const [name, value] of node.assign) {
      this.putText(name);
      this.putText(value);
    }
    this.putLocation(node);
  }
}
