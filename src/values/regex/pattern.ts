import { cachedByText } from '../../text/cache';
import { PyBytes } from '../bytes';
import { call, isCallable } from '../call';
import { sliceText, toOffset, widthAt } from '../code-points';
import { PyDict } from '../containers/dict';
import { ListBuilder } from '../containers/list-builder';
import { PyTuple } from '../containers/tuple';
import { typeError } from '../errors';
import { expectIndex } from '../expect';
import { defineMembers, type Member } from '../function';
import { PyIterator } from '../iterate';
import { checkItemCount } from '../limits';
import { repr } from '../repr';
import { TextBuilder } from '../text-builder';
import { messageTypeName, PyType } from '../types';
import { PyObject, type Value } from '../value';
import { Engines, type Mode } from './engines';
import { FLAGS_BY_NAME, UNICODE } from './flags';
import { PyMatch } from './match';
import { parseTemplate } from './template';
import { type Translation, translate } from './translate';

export const PATTERN_TYPE = new PyType('Pattern', { module: 're' });

const compileKeyed = cachedByText((key) => {
  const colon = key.indexOf(':');
  return new PyPattern(key.slice(colon + 1), Number(key.slice(1, colon)), key.startsWith('b'));
}, 512);

/** Python's `re.compile`. */
export function compilePattern(source: string | PyBytes, flags = 0): PyPattern {
  return compileKeyed(typeof source === 'string' ? `s${flags}:${source}` : `b${flags}:${source.toLatin1()}`);
}

/** A compiled pattern. Its typed methods take bytes as texts with one character for each byte. */
export class PyPattern extends PyObject {
  readonly typeName = 'Pattern';
  readonly translation: Translation;
  readonly #engines: Engines;

  constructor(
    readonly source: string,
    flags: number,
    readonly bytes: boolean,
  ) {
    super();
    this.translation = translate(source, flags, bytes);
    this.#engines = new Engines(this.translation);
  }

  search(text: string, start?: number, end?: number): PyMatch | null {
    return this.run('search', text, ...window(text, start, end));
  }

  match(text: string, start?: number, end?: number): PyMatch | null {
    return this.run('match', text, ...window(text, start, end));
  }

  fullmatch(text: string, start?: number, end?: number): PyMatch | null {
    return this.run('fullmatch', text, ...window(text, start, end));
  }

  /** Python's `finditer`. */
  *matches(text: string, start?: number, end?: number): Generator<PyMatch> {
    const [visible, from] = window(text, start, end);
    const engines = this.#engines.suiting(visible);
    const run = (mode: Mode, at: number): PyMatch | null => this.run(mode, text, visible, at, engines);
    for (let match = run('search', from); match; ) {
      yield match;
      const { index, 0: taken } = match.found;
      const longer = !taken && this.translation.mayPreferEmpty ? run('nonEmpty', index) : null;
      match = longer ?? run('search', index + (taken.length || widthAt(visible, index)));
    }
  }

  /** Python's `subn`. A `limit` of zero replaces all. */
  replace(text: string, replacement: string | ((match: PyMatch) => string), limit = 0): [text: string, count: number] {
    const template = typeof replacement === 'string' ? parseTemplate(replacement, this.translation) : [];
    const builder = new TextBuilder();
    let [done, count] = [0, 0];
    for (const match of limit < 0 ? [] : this.matches(text)) {
      builder.add(text.slice(done, match.found.index));
      builder.add(typeof replacement === 'string' ? match.expand(template) : replacement(match));
      done = match.found.index + match.found[0].length;
      if (++count === limit) break;
    }
    builder.add(text.slice(done));
    return [builder.text(), count];
  }

  /** A list with what `take` makes of each match. */
  collect(take: (match: PyMatch) => Value, text: string, start?: number, end?: number): Value[] {
    const builder = new ListBuilder();
    for (const match of this.matches(text, start, end)) builder.add(take(match));
    return builder.items;
  }

  split(text: string, limit = 0): (string | null)[] {
    const parts: (string | null)[] = [];
    let [done, count] = [0, 0];
    for (const match of limit < 0 ? [] : this.matches(text)) {
      checkItemCount(parts.push(text.slice(done, match.found.index), ...match.groups()));
      done = match.found.index + match.found[0].length;
      if (++count === limit) break;
    }
    return [...parts, text.slice(done)];
  }

  /** The text of a `str` or `bytes` argument, whichever this pattern is for. */
  read(value: Value): string {
    if (typeof value !== 'string' && !(value instanceof PyBytes)) {
      throw typeError(`expected string or bytes-like object, got '${messageTypeName(value)}'`);
    }
    if (this.bytes === value instanceof PyBytes) return typeof value === 'string' ? value : value.toLatin1();
    throw typeError(
      `cannot use a ${this.bytes ? 'bytes pattern on a string' : 'string pattern on a bytes'}-like object`,
    );
  }

  write(text: string): Value {
    return this.bytes ? PyBytes.fromLatin1(text) : text;
  }

  private run(
    mode: Mode,
    subject: string,
    visible: string,
    from: number,
    engines = this.#engines.suiting(visible),
  ): PyMatch | null {
    const [found, engine] = engines.exec(mode, visible, from);
    return found && new PyMatch(this, found, engine, subject, from);
  }

  override type(): PyType {
    return PATTERN_TYPE;
  }

  override repr(): string {
    const names = [...FLAGS_BY_NAME].filter(([, flag]) => this.translation.flags & flag & ~UNICODE);
    const flags = names.map(([name]) => `re.${name}`).join('|');
    return `re.compile(${sliceText(repr(this.write(this.source)), 0, 200)}${flags && `, ${flags}`})`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyPattern ? other.hashKey() === this.hashKey() : undefined;
  }

  override hashKey(): string {
    return `pattern ${this.bytes} ${this.translation.flags} ${this.source}`;
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

function window(text: string, start = 0, end = Infinity): [visible: string, from: number] {
  return [end >= text.length ? text : sliceText(text, 0, Math.max(0, end)), start > 0 ? toOffset(text, start) : 0];
}

function searching(run: (self: PyPattern, text: string, start: number, end?: number) => Value): Member<PyPattern> {
  return (self, text, start = 0n, end) =>
    run(self, self.read(text), expectIndex(start), end === undefined ? end : expectIndex(end));
}

function substitute(self: PyPattern, replacement: Value, text: Value, limit: Value = 0n): [Value, bigint] {
  const compute = (match: PyMatch): string => self.read(call(replacement, [match]) ?? self.write(''));
  const [result, count] = self.replace(
    self.read(text),
    isCallable(replacement) ? compute : self.read(replacement),
    expectIndex(limit),
  );
  return [self.write(result), BigInt(count)];
}

const members = defineMembers<PyPattern>('re.Pattern', {
  pattern: (self) => self.write(self.source),
  flags: (self) => BigInt(self.translation.flags),
  groups: (self) => BigInt(self.translation.groupCount),
  groupindex: (self) =>
    new PyDict(Array.from(self.translation.groupNumbers, ([name, number]) => [name, BigInt(number)])),
  'search(string, pos?, endpos?)': searching((self, ...where) => self.search(...where)),
  'match(string, pos?, endpos?)': searching((self, ...where) => self.match(...where)),
  'fullmatch(string, pos?, endpos?)': searching((self, ...where) => self.fullmatch(...where)),
  'finditer(string, pos?, endpos?)': searching(
    (self, ...where) => new PyIterator('callable_iterator', self.matches(...where)),
  ),
  'findall(string, pos?, endpos?)': searching((self, ...where) =>
    self.collect(
      (match) => {
        const groups = match.groups().map((text) => self.write(text ?? ''));
        return groups.length > 1 ? new PyTuple(groups) : (groups[0] ?? match.getItem(0n));
      },
      ...where,
    ),
  ),
  'sub(repl, string, count?)': (self, replacement, text, limit) => substitute(self, replacement, text, limit)[0],
  'subn(repl, string, count?)': (self, replacement, text, limit) =>
    new PyTuple(substitute(self, replacement, text, limit)),
  'split(string, maxsplit?)': (self, text, limit = 0n) =>
    self.split(self.read(text), expectIndex(limit)).map((part) => (part === null ? null : self.write(part))),
});
