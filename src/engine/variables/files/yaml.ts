/** YAML 1.1 as PyYAML reads it. The package parses the structure; scalars get their types here. */
import type { YAMLMap } from 'yaml';
import { type Entry, PyDict } from '../../../values/containers/dict';
import { PySet } from '../../../values/containers/set';
import { PyTuple } from '../../../values/containers/tuple';
import { PyError } from '../../../values/errors';
import type { Value } from '../../../values/value';
import type { LazyPackages } from '../../host';
import { readTaggedScalar, readUntaggedScalar } from './yaml-scalars';

export function loadYaml(text: string, yaml: LazyPackages['yaml']): Value {
  // The package does not take a lone CR for a line end.
  const lines = text.replace(/\r\n?/g, '\n');
  const document = yaml.parseDocument(lines, { schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
  const [error] = document.errors;
  if (error) throw new PyError('ParserError', error.message.replace(/:\n.*/s, ''));
  return new Reader(yaml).read(document.contents);
}

const STANDARD_TAG = 'tag:yaml.org,2002:';

class Reader {
  readonly #yaml: LazyPackages['yaml'];
  readonly #anchors = new Map<string, Value>();

  constructor(yaml: LazyPackages['yaml']) {
    this.#yaml = yaml;
  }

  read(node: unknown): Value {
    const { isAlias, isNode } = this.#yaml;
    if (isAlias(node)) {
      const value = this.#anchors.get(node.source);
      if (value === undefined) throw new PyError('ComposerError', `found undefined alias '${node.source}'`);
      return value;
    }
    if (!isNode(node)) return null;
    const value = this.#construct(node, node.tag === '!' ? undefined : node.tag?.replace(STANDARD_TAG, ''));
    if (value === undefined) {
      throw new PyError('ConstructorError', `could not determine a constructor for the tag '${node.tag}'`);
    }
    if (node.anchor) this.#anchors.set(node.anchor, value);
    return value;
  }

  #construct(node: unknown, tag: string | undefined): Value | undefined {
    const { isMap, isScalar, isSeq } = this.#yaml;
    if (isScalar(node)) {
      const text = String(node.value ?? '');
      if (tag !== undefined) return readTaggedScalar(text, tag);
      return node.type === 'PLAIN' ? readUntaggedScalar(text) : text;
    }
    if (isMap(node)) {
      const entries = this.#entries(node);
      if (tag === 'set') return new PySet(entries.map(([key]) => key));
      return tag === undefined || tag === 'map' ? new PyDict(entries) : undefined;
    }
    if (!isSeq(node)) return undefined;
    const items = node.items.map((item) => this.read(item));
    if (tag === 'omap' || tag === 'pairs') return items.flatMap(pairsIn).map((pair) => new PyTuple([...pair]));
    if (tag === 'python/tuple') return new PyTuple(items);
    return tag === undefined || tag === 'seq' ? items : undefined;
  }

  /** A `<<` key merges other mappings in. The mapping's own keys win, and then the earlier of the merged. */
  #entries({ items }: YAMLMap): Entry[] {
    const merged: Value[] = [];
    const own: [Value, Value][] = [];
    for (const { key, value } of items) {
      const isMerge = this.#yaml.isScalar(key) && key.type === 'PLAIN' && key.value === '<<';
      if (isMerge) merged.push(...[this.read(value)].flat().reverse());
      else own.push([this.read(key), this.read(value)]);
    }
    return [...merged.flatMap(pairsIn), ...own];
  }
}

function pairsIn(mapping: Value): Entry[] {
  if (mapping instanceof PyDict) return [...mapping.entries()];
  throw new PyError('ConstructorError', 'expected a mapping or list of mappings');
}
