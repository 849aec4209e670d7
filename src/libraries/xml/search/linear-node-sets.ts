import type { LazyPackages } from '../../../engine/host';

/** The `xpath` package's node set, as it is inside. */
interface NodeSet {
  nodes: unknown[];
  size: number;
  /** The nodes in document order, built on demand. */
  tree: unknown;
}

/** The package scans a whole set for each node that it adds, so large results took quadratic time. */
export function makeNodeSetsLinear(xpath: LazyPackages['xpath']): void {
  // The class is not in the package's types, but any path gives one of its objects.
  const sample = xpath.parse('.').evaluateNodeSet({ node: { nodeType: 9, nodeName: '#document' } as Node });
  Object.getPrototypeOf(sample).addArray = function addArray(this: NodeSet, added: readonly unknown[]): void {
    this.nodes = [...new Set([...this.nodes, ...added])];
    this.size = this.nodes.length;
    this.tree = null;
  };
}
