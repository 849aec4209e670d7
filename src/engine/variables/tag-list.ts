import { normalizeName } from '../../text/normalize';
import { matchesTagPattern, normalizeTags } from '../../text/tags';
import { defineFunction } from '../../values/function';
import { getItem } from '../../values/items';
import { iterate, toList } from '../../values/iterate';
import { repr, str } from '../../values/repr';
import { isListLike } from '../../values/robot-view';
import { PyType } from '../../values/types';
import { PyObject, type Value } from '../../values/value';

const TAGS_TYPE = new PyType('Tags', { module: 'robot.model.tags' });

/** Tags as a value: a sorted sequence that is compared as tags are, and searched by pattern. */
export class TagList extends PyObject {
  readonly typeName = 'Tags';
  readonly #tags: string[];

  constructor(tags: readonly string[]) {
    super();
    this.#tags = normalizeTags(tags);
  }

  override type(): PyType {
    return TAGS_TYPE;
  }

  override repr(): string {
    return repr(this.#tags);
  }

  override str(): string {
    return `[${this.#tags.join(', ')}]`;
  }

  override equals(other: Value): boolean {
    if (typeof other !== 'string' && !isListLike(other)) return false;
    const others = normalizeTags(typeof other === 'string' ? [other] : Array.from(iterate(other), (tag) => str(tag)));
    return others.map(normalizeName).join(' ') === this.#tags.map(normalizeName).join(' ');
  }

  override length(): number {
    return this.#tags.length;
  }

  override iterate(): Iterable<Value> {
    return this.#tags;
  }

  override contains(pattern: Value): boolean {
    return matchesTagPattern(this.#tags, str(pattern));
  }

  override getAttribute(name: string): Value | undefined {
    if (name !== 'match') return undefined;
    return defineFunction('match(tags)', (patterns) =>
      (typeof patterns === 'string' ? [patterns] : toList(patterns)).some((pattern) => this.contains(pattern)),
    );
  }

  override getItem(index: Value): Value {
    return getItem(this.#tags, index);
  }
}
