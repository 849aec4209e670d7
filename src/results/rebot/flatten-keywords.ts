import { cachedByIdentity } from '../../text/cache';
import type { ResultNode } from '../events';
import { isKeyword, keywordMatcher, type Pruning } from './pruning';

/**
 * Leaves only the messages in the steps that `modes` match. Robot Framework flattens by name and type while it parses
 * XML, which loses the step's own arguments and variables as well; `losesArguments` does the same.
 */
export function flattenKeywords(pruning: Pruning, modes: readonly string[], losesArguments: boolean): void {
  const { store } = pruning;
  const tests = modes.map((mode) => ({ matches: matcherOf(mode), strips: losesArguments && !/^tag:/i.test(mode) }));
  const stripped = cachedByIdentity(withoutArguments);
  pruning.forEachNode((row, node) => {
    const matching = tests.filter(({ matches }) => matches(node));
    if (matching.length === 0) return;
    for (let inner = row + 1; inner < store.end(row); inner++) if (!store.isMessage(inner)) pruning.unwrap(inner);
    pruning.addNote(row, 'Content flattened.');
    if (matching.some(({ strips }) => strips)) pruning.replaceNode(row, stripped(node));
  });
}

function matcherOf(mode: string): (node: ResultNode) => boolean {
  const type = mode.toUpperCase().replace('FORITEM', 'ITERATION');
  return keywordMatcher(mode) ?? ((node) => node.type === type);
}

function withoutArguments(node: ResultNode): ResultNode {
  if (isKeyword(node)) return { ...node, args: [], assign: [] };
  if (node.type === 'FOR') return { ...node, assign: [], values: [] };
  return node.type === 'ITERATION' ? { ...node, assign: [] } : node;
}
