/** Elements as the DOM nodes that the `xpath` package reads. Nodes are made only where a search goes. */
import type { XmlElement } from '../tree/element';
import { prefixedName, splitName, XML_NAMESPACE } from '../tree/names';
import { attributesOf, lineage, prefixAround } from '../tree/node';

const [ELEMENT, ATTRIBUTE, TEXT, DOCUMENT] = [1, 2, 3, 9];
const [PRECEDING, FOLLOWING] = [2, 4];

/** Gives each element one node for the length of a search. */
type Views = Map<XmlElement, DomView>;

export class DomView {
  readonly namespaceURI: string | null;
  readonly localName: string;
  /** Among the parent's nodes, once those are made. Attributes come first, with negative numbers. */
  #position = 0;
  #children: DomView[] | undefined;
  #attributes: DomView[] | undefined;
  #parent: DomView | undefined;

  private constructor(
    readonly nodeType: number,
    /** The element that the node is or belongs to. For the document, the root. */
    readonly element: XmlElement,
    private readonly views: Views,
    private readonly depth: number,
    name = '',
    readonly nodeValue: string | null = null,
  ) {
    const [namespace, local] = splitName(name);
    this.namespaceURI = namespace || null;
    this.localName = local;
  }

  static of(element: XmlElement, views: Views = new Map(), depth = lineage(element).length): DomView {
    const view = views.get(element) ?? new DomView(ELEMENT, element, views, depth, element.tag);
    views.set(element, view);
    return view;
  }

  get isDocument(): boolean {
    return this.nodeType === DOCUMENT;
  }

  get prefix(): string | null {
    if (this.namespaceURI === XML_NAMESPACE) return 'xml';
    return (this.namespaceURI && prefixAround(this.element, this.namespaceURI)) || null;
  }

  get nodeName(): string {
    return prefixedName(this.prefix ?? '', this.localName);
  }

  get name(): string {
    return this.nodeName;
  }

  get value(): string | null {
    return this.nodeValue;
  }

  get parentNode(): DomView | null {
    if (this.isDocument) return null;
    const { element, views, depth } = this;
    this.#parent ??= element.parent
      ? DomView.of(element.parent, views, depth - 1)
      : new DomView(DOCUMENT, element, views, 0);
    return this.#parent;
  }

  get ownerElement(): DomView | null {
    return this.nodeType === ATTRIBUTE ? this.parentNode : null;
  }

  get firstChild(): DomView | null {
    return this.childNodes[0] ?? null;
  }

  get nextSibling(): DomView | null {
    return this.#sibling(1);
  }

  get previousSibling(): DomView | null {
    return this.#sibling(-1);
  }

  get childNodes(): DomView[] {
    this.#children ??= this.#own(this.#makeChildren(), 0);
    return this.#children;
  }

  get attributes(): { length: number; item(index: number): DomView | undefined } | null {
    if (this.nodeType !== ELEMENT) return null;
    this.#attributes ??= this.#own(
      attributesOf(this.element).map(([name, value]) => this.#leaf(ATTRIBUTE, name, value)),
      -this.element.attrib.size,
    );
    const attributes = this.#attributes;
    return { length: attributes.length, item: (index) => attributes[index] };
  }

  getAttributeNS(namespace: string | null, local: string): string | null {
    const found = attributesOf(this.element).find(([name]) => name === (namespace ? `{${namespace}}${local}` : local));
    return found?.[1] ?? null;
  }

  /** Without this the package scans the siblings for every comparison. */
  compareDocumentPosition(other: unknown): number {
    if (!(other instanceof DomView)) return FOLLOWING;
    let [mine, theirs]: [DomView, DomView] = [this, other];
    while (mine.depth > theirs.depth && mine.parentNode) mine = mine.parentNode;
    while (theirs.depth > mine.depth && theirs.parentNode) theirs = theirs.parentNode;
    if (mine === theirs) return this.depth < other.depth ? FOLLOWING : PRECEDING;
    while (mine.parentNode !== theirs.parentNode && mine.parentNode && theirs.parentNode)
      [mine, theirs] = [mine.parentNode, theirs.parentNode];
    return mine.#position < theirs.#position ? FOLLOWING : PRECEDING;
  }

  #sibling(offset: number): DomView | null {
    const siblings = this.nodeType === ATTRIBUTE ? undefined : this.parentNode?.childNodes;
    return siblings?.[this.#position + offset] ?? null;
  }

  #makeChildren(): DomView[] {
    const { element, views, depth } = this;
    if (this.isDocument) return [DomView.of(element, views, 1)];
    if (this.nodeType !== ELEMENT) return [];
    const textNode = (text: string | null): DomView[] => (text ? [this.#leaf(TEXT, '', text)] : []);
    const children = element.children.flatMap((child) => [
      DomView.of(child, views, depth + 1),
      ...textNode(child.tail),
    ]);
    return [...textNode(element.text), ...children];
  }

  #leaf(nodeType: number, name: string, value: string): DomView {
    return new DomView(nodeType, this.element, this.views, this.depth + 1, name, value);
  }

  #own(nodes: DomView[], firstPosition: number): DomView[] {
    nodes.forEach((node, index) => {
      node.#parent = this;
      node.#position = firstPosition + index;
    });
    return nodes;
  }
}
