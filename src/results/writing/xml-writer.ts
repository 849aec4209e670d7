import { cachedByIdentity } from '../../text/cache';
import type { EndEvent, EventListener, LogMessage, ResultNode, StartEvent, SuiteNode, Timestamp } from '../events';
import { computeStatistics } from '../statistics/statistics';
import { outlineInto } from '../store/outline';
import { ResultStore } from '../store/result-store';
import { formatElapsed, formatLegacyTimestamp, timestampFormatter } from '../timestamps';
import { IdCounter } from './ids';
import { type StatisticFields, statisticsFields } from './statistics-fields';
import { CHUNK_LENGTH, type ChunkSink, generatorOf, type ResultWriter, type WriterOptions } from './writer';
import { type XmlParts, xmlParts } from './xml-nodes';
import { attributes, element, XML_DECLARATION, xmlText } from './xml-text';

interface OpenElement {
  readonly type: ResultNode['type'];
  readonly parts: XmlParts;
  readonly time: Timestamp | undefined;
}

/** Writes output.xml as the events arrive. */
export class XmlWriter implements ResultWriter {
  private text = '';
  private readonly open: OpenElement[] = [];
  private readonly ids = new IdCounter();
  private readonly outline = new ResultStore();
  private readonly addToOutline = outlineInto(this.outline);
  private readonly legacy: boolean;
  private readonly formatTime: (time: Timestamp) => string;
  private readonly cachedParts = cachedByIdentity((node: ResultNode) => xmlParts(node, this.legacy));

  constructor(
    private readonly sink: ChunkSink,
    private readonly options: WriterOptions,
  ) {
    this.legacy = options.legacyOutput ?? false;
    this.formatTime = this.legacy ? formatLegacyTimestamp : timestampFormatter();
  }

  readonly add: EventListener = (event) => {
    this.addToOutline(event);
    if (event.kind === 'start') this.start(event);
    else if (event.kind === 'end') this.end(event);
    else if (event.kind === 'message' && (this.open.at(-1)?.type ?? 'SUITE') !== 'SUITE') this.message(event);
    if (this.text.length >= CHUNK_LENGTH) this.flush();
  };

  finish(): void {
    const { total, tags, suites } = statisticsFields(computeStatistics(this.outline, this.options));
    const groups = statisticsGroup('total', [total]) + statisticsGroup('tag', tags) + statisticsGroup('suite', suites);
    this.text += `<statistics>\n${groups}</statistics>\n<errors>\n`;
    for (const error of this.outline.errors) this.message(error);
    this.text += '</errors>\n</robot>\n';
    this.flush();
  }

  private flush(): void {
    this.sink(this.text);
    this.text = '';
  }

  private start({ node, time }: StartEvent): void {
    if (this.open.length === 0 && node.type === 'SUITE') this.startDocument(node);
    const parts = this.partsOf(node);
    this.text += parts.open;
    this.open.push({ type: node.type, parts, time });
  }

  private startDocument(root: SuiteNode): void {
    const attributeText = attributes({
      generator: generatorOf(root),
      generated: this.formatTime(this.options.generated),
      rpa: String(root.rpa),
      schemaversion: this.legacy ? 4 : 5,
    });
    this.text += `${XML_DECLARATION}<robot${attributeText}>\n`;
  }

  private partsOf(node: ResultNode): XmlParts {
    if (node.type === 'ITERATION') return xmlParts(node, this.legacy);
    if (node.type === 'SUITE') return xmlParts(node, this.legacy, this.ids.startSuite());
    if (node.type === 'TEST') return xmlParts(node, this.legacy, this.ids.startTest());
    return this.cachedParts(node);
  }

  private end(event: EndEvent): void {
    const started = this.open.pop();
    if (started === undefined) return;
    if (started.type === 'SUITE') this.ids.endSuite();
    const { details } = event.node ? xmlParts(event.node, this.legacy) : started.parts;
    const status = this.legacy ? legacyStatus(started, event) : this.status(started, event);
    this.text += details + status + started.parts.close;
  }

  private status({ time }: OpenElement, { status, message, elapsed }: EndEvent): string {
    const start = time === undefined ? '' : `" start="${this.formatTime(time)}`;
    return `${status}${start}" elapsed="${formatElapsed(elapsed)}${statusEnd(message)}`;
  }

  private message({ level, text, html, time }: LogMessage): void {
    const when = time === undefined ? '' : ` ${this.legacy ? 'timestamp' : 'time'}="${this.formatTime(time)}"`;
    this.text += element('msg', text, `${when} level="${level}"${html ? ' html="true"' : ''}`);
  }
}

/** Before version 7 only suites, tests and teardowns had a message. */
function legacyStatus({ type, time }: OpenElement, { status, message, elapsed }: EndEvent): string {
  const times =
    time === undefined
      ? `starttime="N/A" endtime="N/A" elapsedtime="${Math.round(elapsed / 1000)}`
      : `starttime="${formatLegacyTimestamp(time)}" endtime="${formatLegacyTimestamp(time + elapsed)}`;
  const hasMessage = type === 'SUITE' || type === 'TEST' || type === 'TEARDOWN';
  return `${status}" ${times}${statusEnd(hasMessage ? message : '')}`;
}

/** From the quote that closes the last attribute. */
function statusEnd(message: string): string {
  return message === '' ? '"/>\n' : `">${xmlText(message)}</status>\n`;
}

function statisticsGroup(name: string, rows: readonly StatisticFields[]): string {
  const stats = rows.map(({ label, ...fields }) => element('stat', label, attributes(fields)));
  return `<${name}>\n${stats.join('')}</${name}>\n`;
}
