import { PyDict } from '../../../values/dict';
import { XmlElement } from '../tree/element';
import { clarkName, type Declaration, NamespaceScope, XML_NAMESPACE } from '../tree/names';
import { INVALID_TOKEN, Malformed } from './problem';

/** Builds elements from tags and texts. It resolves prefixes itself: saxes takes longer for that the deeper it is. */
export class TreeBuilder {
  root: XmlElement | undefined;
  current: XmlElement | undefined;
  readonly #scope = new NamespaceScope();

  constructor(private readonly lxml: boolean) {}

  open(name: string, attributes: readonly (readonly [name: string, value: string])[]): void {
    const declarations = attributes.filter(([key]) => isDeclaration(key)).map(readDeclaration);
    this.#scope.enter(declarations);
    const attrib = new PyDict();
    for (const [key, value] of attributes) if (!isDeclaration(key)) attrib.set(this.#resolve(key, ''), value);
    if (attrib.size + declarations.length < attributes.length) throw new Malformed('duplicate attribute');
    const element = new XmlElement(this.#resolve(name, this.#scope.namespaceOf('') ?? ''), attrib, this.lxml);
    if (declarations.length > 0) element.declarations = declarations;
    this.current?.adopt(element);
    this.root ??= element;
    this.current = element;
  }

  close(): void {
    this.#scope.leave(this.current?.declarations ?? []);
    this.current = this.current?.parent;
  }

  addText(text: string): void {
    const { current } = this;
    if (!current || !text) return;
    const previous = current.children.at(-1);
    if (previous) previous.tail = (previous.tail ?? '') + text;
    else current.text = (current.text ?? '') + text;
  }

  #resolve(name: string, defaultNamespace: string): string {
    if (!name.includes(':')) return clarkName(defaultNamespace, name);
    const [prefix, local, extra] = name.split(':');
    if (!prefix || !local || extra !== undefined) throw new Malformed(INVALID_TOKEN);
    const namespace = this.#scope.namespaceOf(prefix);
    if (namespace === undefined) throw new Malformed('unbound prefix');
    return clarkName(namespace, local);
  }
}

function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function readDeclaration([name, namespace]: readonly [string, string]): Declaration {
  const prefix = name.slice('xmlns:'.length);
  if (name.endsWith(':')) throw new Malformed(INVALID_TOKEN);
  if (prefix && !namespace) throw new Malformed('must not undeclare prefix');
  if (prefix === 'xmlns') throw new Malformed('reserved prefix (xmlns) must not be declared or undeclared');
  if (prefix === 'xml' && namespace !== XML_NAMESPACE)
    throw new Malformed('reserved prefix (xml) must not be undeclared or bound to another namespace name');
  return [prefix, namespace];
}
