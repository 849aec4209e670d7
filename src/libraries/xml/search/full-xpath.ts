/** XPath 1.0 with the results and errors of lxml. */
import type { LazyPackages } from '../../../engine/host';
import { PyTuple } from '../../../values/containers/tuple';
import { PyError } from '../../../values/errors';
import type { Value } from '../../../values/value';
import type { XmlElement } from '../tree/element';
import { XML_NAMESPACE } from '../tree/names';
import { DomView } from './dom-view';

export type XPathPackage = LazyPackages['xpath'];

/** The package's own messages, and what lxml says in their place. */
const PROBLEMS: readonly (readonly [RegExp, string])[] = [
  [/resolve QName/, 'Undefined namespace prefix'],
  [/Unknown function/, 'Unregistered function'],
  [/Undeclared variable/, 'Undefined variable'],
  [/expects/, 'Invalid number of arguments'],
  [/nodeset/, 'Invalid type'],
];

/** Names may be in Clark notation, `{namespace}local`. A node set becomes a list. */
export function evaluateXpath(
  xpath: XPathPackage,
  element: XmlElement,
  expression: string,
  syntaxError: string,
): Value {
  const namespaces = new Map([['xml', XML_NAMESPACE]]);
  const standard = expression.replace(/'[^']*'|"[^"]*"|\{([^{}]*)\}/g, (token, namespace: string | undefined) => {
    if (!namespace) return namespace ?? token;
    const prefix = `__clark${namespaces.size}`;
    namespaces.set(prefix, namespace);
    return `${prefix}:`;
  });
  const evaluator = reworded(syntaxError, () => xpath.parse(standard));
  return reworded('XPathEvalError', () => {
    // The package is typed for a browser's nodes, but reads only what a view has.
    const node = DomView.of(element) as unknown as Node;
    const result = evaluator.evaluate({ node, namespaces: (prefix: string) => namespaces.get(prefix) });
    return toValue(result);
  });
}

function reworded<Result>(typeName: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof RangeError)
      throw new PyError('RecursionError', 'maximum recursion depth exceeded while evaluating XPath');
    const problem = PROBLEMS.find(([pattern]) => pattern.test(String(error)))?.[1];
    throw new PyError(typeName, problem ?? 'Invalid expression');
  }
}

/** The package keeps a result's content in a field that is named after its type. */
function toValue(result: object): Value {
  if ('toArray' in result && typeof result.toArray === 'function') {
    const nodes: (DomView | Node)[] = result.toArray();
    return nodes.flatMap(nodeValues);
  }
  if ('num' in result) return Number(result.num);
  if ('b' in result) return Boolean(result.b);
  return String(result);
}

/** lxml leaves the document node out, and gives a namespace node as a pair. */
function nodeValues(node: DomView | Node): Value[] {
  if (!(node instanceof DomView)) return [new PyTuple([node.nodeName || null, node.nodeValue])];
  return node.isDocument ? [] : [node.nodeValue ?? node.element];
}
