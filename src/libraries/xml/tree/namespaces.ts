/** Takes namespaces out of tag names, so that paths need not spell them. */
import type { XmlElement } from './element';
import { splitName } from './names';
import { attributesOf, subtree, walk } from './node';

/** An `xmlns` attribute marks each place where the namespace changes. */
export function moveNamespacesToAttributes(root: XmlElement): void {
  const inForce = [''];
  walk(
    root,
    (element) => {
      const [namespace, local] = splitName(element.tag);
      element.tag = local;
      if (namespace !== inForce.at(-1)) element.attrib.set('xmlns', namespace);
      inForce.push(namespace);
    },
    () => inForce.pop(),
  );
}

/** Those of attributes stay. */
export function dropNamespaces(root: XmlElement): void {
  const elements = subtree(root);
  const used = new Set(elements.flatMap(attributesOf).map(([name]) => splitName(name)[0]));
  for (const element of elements) {
    element.tag = splitName(element.tag)[1];
    element.declarations = element.declarations.filter(([prefix, namespace]) => prefix && used.has(namespace));
  }
}
