/** Reads the elements of output.xml, in any of the forms that Robot Framework has written since version 3. */
import type { LogMessage } from '../events';
import { Draft, type NodeType } from './draft';
import { refuse } from './errors';
import { type ResultBuilder, toElapsed, toLevel, toStatus } from './result-builder';
import type { XmlHandler } from './xml-scanner';

const NODE_ELEMENTS = new Map<string, NodeType>([
  ['suite', 'SUITE'],
  ['test', 'TEST'],
  ['kw', 'KEYWORD'],
  ['for', 'FOR'],
  ['while', 'WHILE'],
  ['iter', 'ITERATION'],
  ['if', 'IF/ELSE ROOT'],
  ['try', 'TRY/EXCEPT ROOT'],
  ['branch', 'IF'],
  ['group', 'GROUP'],
  ['variable', 'VAR'],
  ['return', 'RETURN'],
  ['break', 'BREAK'],
  ['continue', 'CONTINUE'],
  ['error', 'ERROR'],
]);

const BRANCH_TYPES: readonly NodeType[] = ['IF', 'ELSE IF', 'ELSE', 'TRY', 'EXCEPT', 'FINALLY'];
const FIXTURE_TYPES: readonly NodeType[] = ['SETUP', 'TEARDOWN'];

/** Attributes and elements whose field has another name. */
const FIELD_NAMES = new Map(
  Object.entries({
    library: 'owner',
    sourcename: 'source_name',
    variable: 'assign',
    line: 'lineno',
    arg: 'args',
    tag: 'tags',
    value: 'values',
    pattern: 'patterns',
  }),
);

const DETAIL_ELEMENTS = 'status msg arg doc var tag value pattern timeout meta item'.split(' ');
const WRAPPER_ELEMENTS = 'robot errors arguments assign tags metadata'.split(' ');
const OTHER_ELEMENTS = new Set([...DETAIL_ELEMENTS, ...WRAPPER_ELEMENTS]);

const OTHER_DOCUMENTS = new Map([
  ['testsuite', 'an xUnit file, which has no keywords. Use the output.xml of the same run'],
  ['testsuites', 'an xUnit file, which has no keywords. Use the output.xml of the same run'],
  ['keywordspec', 'a Libdoc spec file, not the result of a run'],
]);

export class XmlReader implements XmlHandler {
  private isAtStart = true;
  private skippedDepth = 0;
  private attributes: readonly string[] = [];

  constructor(private readonly builder: ResultBuilder) {}

  open(name: string, attributes: readonly string[]): void {
    if (this.skippedDepth > 0) {
      this.skippedDepth++;
      return;
    }
    this.attributes = attributes;
    if (this.isAtStart) this.openRoot(name);
    if (OTHER_ELEMENTS.has(name)) return;
    const type = NODE_ELEMENTS.get(name);
    if (type !== undefined) this.openNode(type);
    else this.skip(name);
  }

  close(name: string, text: string): void {
    const { builder } = this;
    const { draft } = builder;
    if (this.skippedDepth > 0) this.skippedDepth--;
    else if (draft === undefined) {
      if (name === 'msg') builder.addError(this.message(text));
    } else if (name === 'status') this.readStatus(draft, text);
    else if (name === 'msg') builder.log(this.message(text));
    else if (NODE_ELEMENTS.has(name)) builder.close();
    else this.readDetail(draft, name, text);
  }

  private openRoot(name: string): void {
    this.isAtStart = false;
    if (name !== 'robot' && name !== 'suite') {
      const kind = OTHER_DOCUMENTS.get(name) ?? `XML, but its root element is <${name.slice(0, 40)}>, not <robot>`;
      refuse(`The file is ${kind}.`);
    }
    this.builder.generator = this.attribute('generator') ?? '';
    this.builder.rpa = this.attribute('rpa') === 'true';
  }

  /** Statistics are worked out afresh. */
  private skip(name: string): void {
    this.skippedDepth = 1;
    const { notices } = this.builder;
    if (name !== 'statistics' && notices.size < 10)
      notices.add(`Unknown <${name.slice(0, 40)}> elements were left out.`);
  }

  private openNode(type: NodeType): void {
    const draft = new Draft(type === 'KEYWORD' || type === 'IF' ? this.exactType(type) : type);
    for (let index = 0; index < this.attributes.length; index += 2) {
      const name = this.attributes[index] ?? '';
      draft.set(FIELD_NAMES.get(name) ?? name, this.attributes[index + 1] ?? '');
    }
    this.builder.open(draft);
  }

  /** Version 3 wrote types in lower case, and loops as keywords, which they remain. */
  private exactType(usual: NodeType): NodeType {
    const written = this.attribute('type')?.toUpperCase();
    if (written === undefined) return usual;
    return (usual === 'IF' ? BRANCH_TYPES : FIXTURE_TYPES).find((type) => type === written) ?? usual;
  }

  private readDetail(draft: Draft, name: string, text: string): void {
    switch (name) {
      case 'var':
        if (draft.type === 'ITERATION') draft.addPair(this.attribute('name') ?? '', text);
        else draft.set(draft.type === 'VAR' ? 'value' : 'assign', text);
        break;
      case 'meta':
      case 'item':
        draft.addPair(this.attribute('name') ?? '', text);
        break;
      case 'timeout':
        draft.set(name, this.attribute('value') ?? text);
        break;
      case 'doc':
        // Before version 7, Rebot put its notes on control structures here.
        if (HAVE_DOCUMENTATION.has(draft.type)) draft.set(name, text);
        else draft.message = text;
        break;
      default: {
        const field = FIELD_NAMES.get(name);
        if (field !== undefined) draft.set(field, text);
      }
    }
  }

  private readStatus(draft: Draft, text: string): void {
    const { builder } = this;
    draft.status = toStatus(this.attribute('status') ?? 'FAIL');
    draft.message = text || draft.message;
    draft.time = builder.toTime(this.attribute('start') ?? this.attribute('starttime'));
    const seconds = this.attribute('elapsed');
    if (seconds !== undefined) {
      draft.elapsed = toElapsed(seconds);
      return;
    }
    const end = builder.toTime(this.attribute('endtime'));
    const milliseconds = this.attribute('elapsedtime');
    if (draft.time !== undefined && end !== undefined) draft.elapsed = end - draft.time;
    else if (milliseconds !== undefined) draft.elapsed = toElapsed(`${milliseconds}e-3`);
  }

  private message(text: string): LogMessage {
    const html = this.attribute('html');
    return {
      level: toLevel(this.attribute('level') ?? 'INFO'),
      text,
      html: html === 'true' || html === 'yes',
      time: this.builder.toTime(this.attribute('time') ?? this.attribute('timestamp')),
    };
  }

  private attribute(name: string): string | undefined {
    for (let index = 0; index < this.attributes.length; index += 2) {
      if (this.attributes[index] === name) return this.attributes[index + 1];
    }
    return undefined;
  }
}

const HAVE_DOCUMENTATION = new Set<NodeType>(['SUITE', 'TEST', 'KEYWORD', 'SETUP', 'TEARDOWN']);
