import { PyDict } from '../../../values/containers/dict';
import { XmlElement } from '../tree/element';
import { clarkName, type Declaration, NamespaceScope, XML_NAMESPACE } from '../tree/names';
import { INVALID_TOKEN, Malformed } from './problem';

export interface Attribute {
  readonly name: string;
  readonly value: string;
}

/** Builds elements from tags and texts. It resolves prefixes itself: saxes takes longer for that the deeper it is. */
export class TreeBuilder {
  root: XmlElement | undefined;
  current: XmlElement | undefined;
  /** Made when it is first needed: most documents have no namespaces. */
  #scope: NamespaceScope | undefined;

  constructor(private readonly lxml: boolean) {}

  open(name: string, attributes: readonly Attribute[]): void {
    const declarations = attributes.filter(isDeclaration).map(readDeclaration);
    if (declarations.length > 0) this.#namespaces().enter(declarations);
    const attrib = new PyDict();
    for (const attribute of attributes)
      if (!isDeclaration(attribute)) attrib.set(this.#resolve(attribute.name, ''), attribute.value);
    if (attrib.size + declarations.length < attributes.length) throw new Malformed('duplicate attribute');
    const element = new XmlElement(this.#resolve(name, this.#scope?.namespaceOf('') ?? ''), attrib, this.lxml);
    if (declarations.length > 0) element.declarations = declarations;
    this.current?.adopt(element);
    this.root ??= element;
    this.current = element;
  }

  close(): void {
    this.#scope?.leave(this.current?.declarations ?? []);
    this.current = this.current?.parent;
  }

  addText(text: string): void {
    const { current } = this;
    if (!current || !text) return;
    const previous = current.children.at(-1);
    if (previous) previous.tail = (previous.tail ?? '') + text;
    else current.text = (current.text ?? '') + text;
  }

  #namespaces(): NamespaceScope {
    this.#scope ??= new NamespaceScope();
    return this.#scope;
  }

  #resolve(name: string, defaultNamespace: string): string {
    if (!name.includes(':')) return clarkName(defaultNamespace, name);
    const [prefix, local, extra] = name.split(':');
    if (!prefix || !local || extra !== undefined) throw new Malformed(INVALID_TOKEN);
    const namespace = this.#namespaces().namespaceOf(prefix);
    if (namespace === undefined) throw new Malformed('unbound prefix');
    return clarkName(namespace, local);
  }
}

function isDeclaration({ name }: Attribute): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function readDeclaration({ name, value: namespace }: Attribute): Declaration {
  const prefix = name.slice('xmlns:'.length);
  if (name.endsWith(':')) throw new Malformed(INVALID_TOKEN);
  if (prefix && !namespace) throw new Malformed('must not undeclare prefix');
  if (prefix === 'xmlns') throw new Malformed('reserved prefix (xmlns) must not be declared or undeclared');
  if (prefix === 'xml' && namespace !== XML_NAMESPACE)
    throw new Malformed('reserved prefix (xml) must not be undeclared or bound to another namespace name');
  return [prefix, namespace];
}
