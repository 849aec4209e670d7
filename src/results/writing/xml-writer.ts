import { cachedByIdentity } from '../../text/cache';
import { MESSAGE_LEVELS, STATUSES } from '../codes';
import type { EndEvent, EventListener, LogMessage, ResultNode, StartEvent, SuiteNode, Timestamp } from '../events';
import { computeStatistics } from '../statistics/statistics';
import type { ResultStore } from '../store/result-store';
import { formatElapsed, formatLegacyTimestamp, timestampFormatter } from '../timestamps';
import { IdCounter } from './ids';
import { type StatisticFields, statisticsFields } from './statistics-fields';
import { CHUNK_LENGTH, type ChunkSink, generatorOf, type ResultWriter, type WriterOptions } from './writer';
import { flattened, type XmlParts, xmlParts } from './xml-nodes';
import { attributes, element, XML_DECLARATION, xmlText } from './xml-text';

interface OpenElement {
  readonly type: ResultNode['type'];
  readonly parts: XmlParts;
  readonly time: Timestamp | undefined;
  /** Whether it is a round of a loop, or inside one. */
  readonly inLoop: boolean;
}

// Most rows are put together from these, because every further piece of a string costs time when it is written out.
const STATUS_AND_START = textsFor(STATUSES, (status) => ['<status status="', status, '" start="']);
const LEVEL_AND_END = textsFor(MESSAGE_LEVELS, (level) => ['" level="', level, '">']);

function textsFor<Key extends string>(keys: readonly Key[], piecesOf: (key: Key) => string[]): Map<Key, string> {
  return new Map(keys.map((key) => [key, piecesOf(key).join('')]));
}

/** Writes output.xml as the events arrive. */
export class XmlWriter implements ResultWriter {
  private text = '';
  private readonly open: OpenElement[] = [];
  private readonly ids = new IdCounter();
  private readonly legacy: boolean;
  private readonly formatTime: (time: Timestamp) => string;
  private readonly cachedParts = cachedByIdentity((node: ResultNode) => flattened(xmlParts(node, this.legacy)));

  constructor(
    private readonly sink: ChunkSink,
    private readonly options: WriterOptions,
  ) {
    this.legacy = options.legacyOutput ?? false;
    this.formatTime = this.legacy ? formatLegacyTimestamp : timestampFormatter();
  }

  readonly add: EventListener = (event) => {
    if (event.kind === 'start') this.start(event);
    else if (event.kind === 'end') this.end(event);
    else if (event.kind === 'message' && (this.open.at(-1)?.type ?? 'SUITE') !== 'SUITE') this.message(event);
    if (this.text.length >= CHUNK_LENGTH) this.flush();
  };

  finish(result: ResultStore): void {
    const { total, tags, suites } = statisticsFields(computeStatistics(result, this.options));
    const groups = statisticsGroup('total', [total]) + statisticsGroup('tag', tags) + statisticsGroup('suite', suites);
    this.text += `<statistics>\n${groups}</statistics>\n<errors>\n`;
    for (const error of result.errors) this.message(error);
    this.text += '</errors>\n</robot>\n';
    this.flush();
  }

  private flush(): void {
    this.sink(this.text);
    this.text = '';
  }

  private start({ node, time }: StartEvent): void {
    const { type } = node;
    const parent = this.open.at(-1);
    if (!parent && type === 'SUITE') this.startDocument(node);
    const inLoop = parent?.inLoop === true;
    // Outside loops most nodes come only once, and remembering them would cost more than it saves.
    const parts =
      inLoop && type !== 'ITERATION' ? this.cachedParts(node) : xmlParts(node, this.legacy, this.idOf(type));
    this.text += parts.open;
    this.open.push({ type, parts, time, inLoop: inLoop || type === 'ITERATION' });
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

  private idOf(type: ResultNode['type']): string | undefined {
    if (type === 'SUITE') return this.ids.startSuite();
    return type === 'TEST' ? this.ids.startTest() : undefined;
  }

  private end(event: EndEvent): void {
    const started = this.open.pop();
    if (started === undefined) return;
    if (started.type === 'SUITE') this.ids.endSuite();
    const { details } = event.node ? xmlParts(event.node, this.legacy) : started.parts;
    const status = this.legacy ? legacyStatus(started, event) : this.status(started, event);
    // Before version 7 only suites, tests and teardowns had a message.
    const message = !this.legacy || LEGACY_MESSAGE_OWNERS.has(started.type) ? event.message : '';
    const { close, closeWithStatus } = started.parts;
    this.text += details + status + (message === '' ? closeWithStatus : `">${xmlText(message)}</status>\n${close}`);
  }

  /** Up to the quote that closes its last attribute. */
  private status({ time }: OpenElement, { status, elapsed }: EndEvent): string {
    const start =
      time === undefined ? `<status status="${status}` : STATUS_AND_START.get(status) + this.formatTime(time);
    return `${start}" elapsed="${formatElapsed(elapsed)}`;
  }

  private message({ level, text, html, time }: LogMessage): void {
    if (time !== undefined && text !== '' && !html && !this.legacy) {
      this.text += `<msg time="${this.formatTime(time)}${LEVEL_AND_END.get(level)}${xmlText(text)}</msg>\n`;
      return;
    }
    const when = time === undefined ? '' : ` ${this.legacy ? 'timestamp' : 'time'}="${this.formatTime(time)}"`;
    this.text += element('msg', text, `${when} level="${level}"${html ? ' html="true"' : ''}`);
  }
}

const LEGACY_MESSAGE_OWNERS: ReadonlySet<ResultNode['type']> = new Set(['SUITE', 'TEST', 'TEARDOWN']);

function legacyStatus({ time }: OpenElement, { status, elapsed }: EndEvent): string {
  const times =
    time === undefined
      ? `starttime="N/A" endtime="N/A" elapsedtime="${Math.round(elapsed / 1000)}`
      : `starttime="${formatLegacyTimestamp(time)}" endtime="${formatLegacyTimestamp(time + elapsed)}`;
  return `<status status="${status}" ${times}`;
}

function statisticsGroup(name: string, rows: readonly StatisticFields[]): string {
  const stats = rows.map(({ label, ...fields }) => element('stat', label, attributes(fields)));
  return `<${name}>\n${stats.join('')}</${name}>\n`;
}
