import { sliceText, textLength, toIndexInText } from '../code-points';
import { PyDict } from '../containers/dict';
import { PyTuple } from '../containers/tuple';
import { indexError } from '../errors';
import { isInteger } from '../expect';
import { defineMembers } from '../function';
import { repr } from '../repr';
import { PyType } from '../types';
import { PyObject, type Value } from '../value';
import type { PyPattern } from './pattern';
import { parseTemplate, type Template } from './template';

export const MATCH_TYPE = new PyType('Match', { module: 're' });

export class PyMatch extends PyObject {
  readonly typeName = 'Match';
  #withIndices: RegExpExecArray | null = null;

  constructor(
    readonly pattern: PyPattern,
    readonly found: RegExpExecArray,
    private readonly engine: RegExp,
    readonly subject: string,
    /** Where the search began, as JavaScript's offset. */
    readonly from: number,
  ) {
    super();
  }

  /** A group's text, or `null` when it took no part. */
  group(key: number | string = 0): string | null {
    const number = this.groupNumber(key);
    return number === 0 ? this.found[0] : (this.found.groups?.[`g${number}`] ?? null);
  }

  groups(): (string | null)[] {
    return Array.from({ length: this.pattern.translation.groupCount }, (_, index) => this.group(index + 1));
  }

  span(key: number | string = 0): [start: number, end: number] {
    const { input, index, 0: text } = this.found;
    const number = this.groupNumber(key);
    const [start, end] = number === 0 ? [index, index + text.length] : this.offsets(number);
    return [toIndexInText(input, start), toIndexInText(input, end)];
  }

  expand(template: Template): string {
    return template.map((part) => (typeof part === 'string' ? part : (this.group(part) ?? ''))).join('');
  }

  /** The group that ended last, or the outer one of those that end together. */
  lastGroupNumber(): number | undefined {
    const ends = this.groups().map((_, index) => this.offsets(index + 1)[1]);
    const last = Math.max(0, ...ends);
    return ends.indexOf(last) + 1 || undefined;
  }

  /** Recording where groups are slows matching, so the match is made again for the few who ask. */
  private offsets(number: number): [number, number] {
    if (this.#withIndices === null) {
      const engine = new RegExp(this.engine, `${this.engine.flags}d`);
      engine.lastIndex = this.found.index;
      this.#withIndices = engine.exec(this.found.input);
    }
    return this.#withIndices?.indices?.groups?.[`g${number}`] ?? [-1, -1];
  }

  private groupNumber(key: number | string): number {
    const { groupNumbers, groupCount } = this.pattern.translation;
    const number = typeof key === 'string' ? groupNumbers.get(key) : key;
    if (number === undefined || number < 0 || number > groupCount) throw indexError('no such group');
    return number;
  }

  override type(): PyType {
    return MATCH_TYPE;
  }

  override repr(): string {
    return `<re.Match object; span=(${this.span().join(', ')}), match=${sliceText(repr(this.getItem(0n)), 0, 50)}>`;
  }

  override getItem(key: Value): Value {
    return groupOr(this, groupKey(key), null);
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

function groupKey(key: Value): number | string {
  return typeof key === 'string' ? key : isInteger(key) ? Number(key) : -1;
}

function groupOr(match: PyMatch, key: number | string, fallback: Value): Value {
  const text = match.group(key);
  return text === null ? fallback : match.pattern.write(text);
}

const members = defineMembers<PyMatch>('re.Match', {
  re: (self) => self.pattern,
  string: (self) => self.pattern.write(self.subject),
  pos: (self) => BigInt(toIndexInText(self.subject, self.from)),
  endpos: (self) => BigInt(textLength(self.found.input)),
  lastindex: (self) => BigInt(self.lastGroupNumber() ?? 0) || null,
  lastgroup: (self) =>
    [...self.pattern.translation.groupNumbers].find(([, number]) => number === self.lastGroupNumber())?.[0] ?? null,
  'group(*groups)': (self, ...keys) =>
    keys.length > 1 ? new PyTuple(keys.map((key) => self.getItem(key))) : self.getItem(keys[0] ?? 0n),
  'groups(default?)': (self, fallback = null) =>
    new PyTuple(self.groups().map((_, index) => groupOr(self, index + 1, fallback))),
  'groupdict(default?)': (self, fallback = null) =>
    new PyDict(
      Array.from(self.pattern.translation.groupNumbers.keys(), (name) => [name, groupOr(self, name, fallback)]),
    ),
  'start(group?, /)': (self, key = 0n) => BigInt(self.span(groupKey(key))[0]),
  'end(group?, /)': (self, key = 0n) => BigInt(self.span(groupKey(key))[1]),
  'span(group?, /)': (self, key = 0n) => new PyTuple(self.span(groupKey(key)).map(BigInt)),
  'expand(template)': (self, template) =>
    self.pattern.write(self.expand(parseTemplate(self.pattern.read(template), self.pattern.translation))),
});
