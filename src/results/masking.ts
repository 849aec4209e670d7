/** Hides secrets in the event stream, and so in everything that shows or stores a result. */
import type { Mask } from '../text/mask';
import type { EventListener, ResultEvent, ResultNode } from './events';

/** Every other text of a node is hidden, so a new field is safe until it is listed here. */
const FIXED_FIELDS: ReadonlySet<string> = new Set(['type', 'source', 'flavor', 'owner']);

export function maskEvents(mask: Mask, listener: EventListener): EventListener {
  // Receivers cache by a node's identity, so each is masked once, until there is a new secret.
  let nodes = new WeakMap<ResultNode, ResultNode>();
  let secretCount = mask.size;

  function maskNode(node: ResultNode): ResultNode {
    if (secretCount !== mask.size) nodes = new WeakMap();
    secretCount = mask.size;
    const masked = nodes.get(node) ?? hideInNode(mask, node);
    if (node.type !== 'ITERATION') nodes.set(node, masked);
    return masked;
  }

  function maskEvent(event: ResultEvent): ResultEvent {
    switch (event.kind) {
      case 'start':
        return { ...event, node: maskNode(event.node) };
      case 'end':
        return { ...event, message: mask.hide(event.message), node: event.node && maskNode(event.node) };
      case 'message':
      case 'error':
      case 'console':
      case 'traceback':
        return { ...event, text: mask.hide(event.text) };
      case 'arguments':
        return { ...event, values: event.values.map((value) => mask.hide(value)) };
      case 'comparison':
        return { ...event, first: mask.hide(event.first), second: mask.hide(event.second) };
    }
  }

  return (event) => listener(maskEvent(event));
}

/** The node itself when it holds no secret. A suite's name comes from its file, and is what merging goes by. */
function hideInNode(mask: Mask, node: ResultNode): ResultNode {
  let changed = false;
  const hide = (field: unknown): unknown => {
    if (typeof field !== 'string') return Array.isArray(field) ? field.map(hide) : field;
    const hidden = mask.hide(field);
    changed ||= hidden !== field;
    return hidden;
  };
  const isFixed = (name: string): boolean => FIXED_FIELDS.has(name) || (name === 'name' && node.type === 'SUITE');
  const fields = Object.entries(node).map(([name, field]) => [name, isFixed(name) ? field : hide(field)]);
  return changed ? Object.fromEntries(fields) : node;
}
