/** An element as suites see it: a Python object with the API of ElementTree's `Element`, or of lxml's. */
import { entriesOf, PyDict } from '../../../values/containers/dict';
import { PySlice } from '../../../values/containers/slice';
import { PyTuple } from '../../../values/containers/tuple';
import { indexError, PyError, typeError, valueError } from '../../../values/errors';
import { expectIndex, expectText, isInteger } from '../../../values/expect';
import { defineMembers } from '../../../values/function';
import { deleteItem, setItem } from '../../../values/items';
import { PyIterator, toList } from '../../../values/iterate';
import { repr, str } from '../../../values/repr';
import { messageTypeName, PyType } from '../../../values/types';
import { PyObject, type Value } from '../../../values/value';
import { findByPath } from '../search/element-path';
import { type Declaration, splitName } from './names';
import { declarationsAround, prefixAround, subtree, textsOf, walk, type XmlNode } from './node';

const ELEMENT_TREE_TYPE = new PyType('Element', { module: 'xml.etree.ElementTree' });
const LXML_TYPE = new PyType('_Element', { module: 'lxml.etree' });
const NO_DECLARATIONS: readonly Declaration[] = [];

export class XmlElement extends PyObject implements XmlNode<XmlElement> {
  readonly typeName: string;
  text: string | null = null;
  tail: string | null = null;
  children: XmlElement[] = [];
  parent: XmlElement | undefined;
  declarations = NO_DECLARATIONS;
  doctype: string | undefined;
  #address: string | undefined;

  constructor(
    public tag: string,
    public attrib: PyDict,
    readonly lxml: boolean,
  ) {
    super();
    this.typeName = this.type().name;
  }

  /** For a child that is in no tree yet. `position` counts as in a Python list. */
  adopt(child: XmlElement, position?: number): void {
    child.parent = this;
    if (position === undefined) this.children.push(child);
    else this.children.splice(position, 0, child);
  }

  replaceChildren(children: XmlElement[]): void {
    for (const child of this.children) if (child.parent === this) child.parent = undefined;
    for (const child of children) child.parent = this;
    this.children = children;
  }

  clear(): void {
    this.attrib = new PyDict();
    this.text = null;
    this.tail = null;
    this.replaceChildren([]);
  }

  /** With its tail and all that is inside it. */
  clone(): XmlElement {
    const root = this.#cloneAlone();
    let current = root;
    walk<XmlElement>(
      this,
      (element) => {
        if (element === this) return;
        const copy = element.#cloneAlone();
        current.adopt(copy);
        current = copy;
      },
      () => {
        current = current.parent ?? root;
      },
    );
    return root;
  }

  #cloneAlone(): XmlElement {
    const { text, tail, declarations } = this;
    return Object.assign(new XmlElement(this.tag, this.attrib.copy(), this.lxml), { text, tail, declarations });
  }

  override copy(copyItem: (item: Value) => Value, register: (copy: Value) => void): Value {
    if (this.lxml) return this.clone();
    const copy = this.#cloneAlone();
    register(copy);
    copy.children = this.children.map((child) => expectElement(copyItem(child)));
    return copy;
  }

  override type(): PyType {
    return this.lxml ? LXML_TYPE : ELEMENT_TREE_TYPE;
  }

  override repr(): string {
    // Python shows the object's place in memory, which serves only to tell objects apart.
    this.#address ??= (0x7f0000000000 + Math.floor(Math.random() * 2 ** 36) * 16).toString(16);
    return `<Element ${this.lxml ? this.tag : repr(this.tag)} at 0x${this.#address}>`;
  }

  override length(): number {
    return this.children.length;
  }

  override iterate(): Iterable<Value> {
    return this.children;
  }

  override getItem(key: Value): Value {
    if (key instanceof PySlice) return key.pick(this.children);
    if (!isInteger(key)) throw typeError('element indices must be integers');
    const child = this.children.at(Number(key));
    if (!child) throw indexError(`${this.lxml ? 'list' : 'child'} index out of range`);
    return child;
  }

  override setItem(key: Value, value: Value): void {
    const children: Value[] = [...this.children];
    setItem(children, key, value);
    const kept = new Set<Value>(this.children);
    this.replaceChildren(children.map((child) => (kept.has(child) ? expectElement(child) : takeIn(this, child))));
  }

  override deleteItem(key: Value): void {
    const children = [...this.children];
    deleteItem(children, key);
    this.replaceChildren(children);
  }

  override getAttribute(name: string): Value | undefined {
    const member = members(this, name);
    return member === undefined && this.lxml ? lxmlMembers(this, name) : member;
  }

  override setAttribute(name: string, value: Value): void {
    if (name === 'text' || name === 'tail') this[name] = value === null ? null : str(value);
    else if (name === 'tag') this.tag = expectText(value, 'tag');
    else if (name !== 'attrib') {
      throw new PyError('AttributeError', `'${messageTypeName(this)}' object has no attribute '${name}'`);
    } else if (value instanceof PyDict) this.attrib = value;
    else throw typeError(`attrib must be dict, not ${messageTypeName(value)}`);
  }
}

function expectElement(value: Value): XmlElement {
  if (value instanceof XmlElement) return value;
  throw typeError(`expected an Element, not "${messageTypeName(value)}"`);
}

/** Readies a value to become a child. In lxml an element has one place, so it leaves its old one. */
function takeIn(parent: XmlElement, value: Value): XmlElement {
  const child = expectElement(value);
  if (subtree(child).includes(parent)) throw valueError('cannot append parent to itself');
  if (child.lxml) child.parent?.deleteItem(positionOf(child.parent, child));
  return child;
}

function positionOf(parent: XmlElement, child: Value): bigint {
  const position = parent.children.indexOf(expectElement(child));
  if (position >= 0) return BigInt(position);
  throw valueError(parent.lxml ? 'Element is not a child of this node.' : 'Element.remove(x): element not found');
}

function find(root: XmlElement, path: Value, namespaces: Value = null): XmlElement[] {
  if (namespaces === null) return findByPath(root, expectText(path));
  const prefixes = Array.from(entriesOf(namespaces), ([prefix, uri]) => [str(prefix ?? ''), str(uri)] as const);
  return findByPath(root, expectText(path), new Map(prefixes));
}

function sibling(element: XmlElement, offset: number): Value {
  const siblings = element.parent?.children ?? [];
  return siblings[siblings.indexOf(element) + offset] ?? null;
}

function changing(
  change: (self: XmlElement, ...values: Value[]) => void,
): (self: XmlElement, ...values: Value[]) => null {
  return (self, ...values) => {
    change(self, ...values);
    return null;
  };
}

const members = defineMembers<XmlElement>('Element', {
  tag: (self) => self.tag,
  text: (self) => self.text,
  tail: (self) => self.tail,
  attrib: (self) => self.attrib,
  'get(key, default?)': (self, key, fallback = null) => self.attrib.get(key) ?? fallback,
  'keys()': (self) => self.attrib.keys(),
  'items()': (self) => Array.from(self.attrib.entries(), (entry) => new PyTuple([...entry])),
  'set(key, value, /)': changing((self, key, value) => self.attrib.set(key, value)),
  'clear()': changing((self) => self.clear()),
  'append(subelement, /)': changing((self, child) => self.adopt(takeIn(self, child))),
  'insert(index, subelement, /)': changing((self, index, child) => self.adopt(takeIn(self, child), expectIndex(index))),
  'extend(elements, /)': changing((self, children) => {
    for (const child of toList(children)) self.adopt(takeIn(self, child));
  }),
  'remove(subelement, /)': changing((self, child) => self.deleteItem(positionOf(self, child))),
  'makeelement(tag, attrib, /)': (self, tag, attrib) =>
    new XmlElement(expectText(tag), new PyDict(entriesOf(attrib)), self.lxml),
  'find(path, namespaces?)': (self, path, namespaces) => find(self, path, namespaces)[0] ?? null,
  'findall(path, namespaces?)': find,
  'iterfind(path, namespaces?)': (self, path, namespaces) => new PyIterator('generator', find(self, path, namespaces)),
  'findtext(path, default?, namespaces?)': (self, path, fallback = null, namespaces = null) => {
    const [found] = find(self, path, namespaces);
    return found ? (found.text ?? '') : fallback;
  },
  'iter(tag?)': (self, tag = null) => {
    const elements = subtree(self).filter((element) => tag === null || tag === '*' || element.tag === tag);
    return new PyIterator('_element_iterator', elements);
  },
  'itertext()': (self) => new PyIterator('_element_iterator', textsOf(self)),
});

const lxmlMembers = defineMembers<XmlElement>('_Element', {
  nsmap: (self) => new PyDict(Array.from(declarationsAround(self), ([prefix, uri]) => [prefix || null, uri])),
  prefix: (self) => prefixAround(self, splitName(self.tag)[0]) || null,
  'values()': (self) => self.attrib.values(),
  'index(child)': positionOf,
  'getchildren()': (self) => [...self.children],
  'getparent()': (self) => self.parent ?? null,
  'getnext()': (self) => sibling(self, 1),
  'getprevious()': (self) => sibling(self, -1),
});
