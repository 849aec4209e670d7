import { cachedByIdentity } from '../../text/cache';
import type { EndEvent, EventListener, LogMessage, ResultNode, StartEvent, SuiteNode, Timestamp } from '../events';
import { computeStatistics } from '../statistics/statistics';
import type { ResultStore } from '../store/result-store';
import { formatElapsed, timestampFormatter } from '../timestamps';
import { IdCounter } from './ids';
import { jsonDetails } from './json-nodes';
import { statisticsFields } from './statistics-fields';
import { CHUNK_LENGTH, type ChunkSink, generatorOf, type ResultWriter, type WriterOptions } from './writer';

type ListName = 'suites' | 'tests' | 'body';

interface OpenObject {
  readonly node: ResultNode;
  readonly time: Timestamp | undefined;
  /** The list of children that is being written. */
  list: ListName | undefined;
}

/**
 * Writes output.json as the events arrive. As in Robot Framework's own file, a keyword that logs after its teardown
 * gets a second `body`, and readers of the format join the two.
 */
export class JsonWriter implements ResultWriter {
  private text = '';
  private readonly open: OpenObject[] = [];
  private readonly ids = new IdCounter();
  private readonly formatTime = timestampFormatter();
  private readonly cachedDetails = cachedByIdentity(jsonDetails);

  constructor(
    private readonly sink: ChunkSink,
    private readonly options: WriterOptions,
  ) {}

  readonly add: EventListener = (event) => {
    if (event.kind === 'start') this.start(event);
    else if (event.kind === 'end') this.end(event);
    else if (event.kind === 'message') this.message(event);
    if (this.text.length >= CHUNK_LENGTH) this.flush();
  };

  finish(result: ResultStore): void {
    const statistics = JSON.stringify(statisticsFields(computeStatistics(result, this.options)));
    const errors = result.errors.map((error) => `{\n${this.messageMembers(error)}\n}`);
    this.text += `"statistics":${statistics},\n"errors":[${errors.join(',')}]\n}\n`;
    this.flush();
  }

  private flush(): void {
    this.sink(this.text);
    this.text = '';
  }

  private start({ node, time }: StartEvent): void {
    const parent = this.open.at(-1);
    const { type } = node;
    if (parent === undefined) {
      if (type === 'SUITE') this.startDocument(node);
    } else if (type === 'SETUP' || type === 'TEARDOWN') {
      this.leaveList(parent);
      this.text += type === 'SETUP' ? '"setup":' : '"teardown":';
    } else this.enterList(parent, type === 'SUITE' ? 'suites' : type === 'TEST' ? 'tests' : 'body');
    this.text += this.opening(type);
    this.open.push({ node, time, list: undefined });
  }

  private startDocument(root: SuiteNode): void {
    const generated = this.formatTime(this.options.generated);
    this.text += `{\n"generator":"${generatorOf(root)}",\n"generated":"${generated}",\n"rpa":${root.rpa},\n"suite":`;
  }

  private opening(type: ResultNode['type']): string {
    if (type === 'KEYWORD' || type === 'SETUP' || type === 'TEARDOWN') return '{\n';
    if (type === 'SUITE') return `{\n"id":"${this.ids.startSuite()}",\n`;
    return type === 'TEST' ? `{\n"id":"${this.ids.startTest()}",\n` : `{\n"type":"${type}",\n`;
  }

  private end(event: EndEvent): void {
    const object = this.open.pop();
    if (object === undefined) return;
    const { type } = object.node;
    if (type === 'SUITE') this.ids.endSuite();
    this.leaveList(object);
    const message = event.message === '' ? '' : `"message":${JSON.stringify(event.message)},\n`;
    const start = object.time === undefined ? '' : `"start_time":"${this.formatTime(object.time)}",\n`;
    const isListed = this.open.length > 0 && type !== 'SETUP' && type !== 'TEARDOWN';
    this.text += `${this.details(event.node ?? object.node)}"status":"${event.status}",\n${message}${start}`;
    this.text += `"elapsed_time":${formatElapsed(event.elapsed)}${isListed ? '\n}' : '\n},\n'}`;
  }

  private details(node: ResultNode): string {
    if (node.type !== 'ITERATION') return this.cachedDetails(node);
    return this.open.at(-1)?.node.type === 'WHILE' ? '' : jsonDetails(node);
  }

  private message(message: LogMessage): void {
    const parent = this.open.at(-1);
    if (parent === undefined || parent.node.type === 'SUITE') return;
    this.enterList(parent, 'body');
    this.text += `{\n"type":"MESSAGE",\n${this.messageMembers(message)}\n}`;
  }

  private messageMembers({ text, level, html, time }: LogMessage): string {
    const timestamp = time === undefined ? '' : `,\n"timestamp":"${this.formatTime(time)}"`;
    return `"message":${JSON.stringify(text)},\n"level":"${level}"${html ? ',\n"html":true' : ''}${timestamp}`;
  }

  private enterList(parent: OpenObject, list: ListName): void {
    if (parent.list === list) {
      this.text += ',';
      return;
    }
    this.leaveList(parent);
    this.text += `"${list}":[`;
    parent.list = list;
  }

  private leaveList(object: OpenObject): void {
    if (object.list !== undefined) this.text += '],\n';
    object.list = undefined;
  }
}
