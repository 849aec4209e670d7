import type { ResultNode } from '../events';
import { fingerprint } from '../fingerprint';
import { type Draft, toNode } from './draft';

interface KnownNode {
  readonly fields: readonly string[];
  readonly node: ResultNode;
}

const MAX_BUCKETS = 50_000;
const MAX_IN_BUCKET = 32;

/** Gives a step that ran many times one node, as a live run does. */
export class KnownNodes {
  private readonly buckets = new Map<number, KnownNode[]>();

  nodeOf(draft: Draft): ResultNode {
    const bucket = this.bucketOf(draft.fields);
    for (const { fields, node } of bucket) {
      if (node.type === draft.type && areEqual(fields, draft.fields)) return node;
    }
    const node = toNode(draft, false);
    if (bucket.unshift({ fields: draft.fields, node }) > MAX_IN_BUCKET) bucket.pop();
    return node;
  }

  private bucketOf(fields: readonly string[]): KnownNode[] {
    let key = 0;
    for (let index = 1; index < fields.length; index += 2) key = fingerprint(fields[index] ?? '', key);
    let bucket = this.buckets.get(key);
    if (bucket === undefined) {
      if (this.buckets.size === MAX_BUCKETS) this.buckets.clear();
      bucket = [];
      this.buckets.set(key, bucket);
    }
    return bucket;
  }
}

function areEqual(first: readonly string[], second: readonly string[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}
