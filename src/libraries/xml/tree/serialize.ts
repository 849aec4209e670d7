import type { XmlElement } from './element';
import { type Declaration, NamespaceScope, prefixedName, splitName, XML_NAMESPACE } from './names';
import { attributesOf, declarationsAround, subtree, walk } from './node';

type Attribute = readonly [name: string, value: string];

/** How one of the two Python libraries spells a tree. It is told of each element's start and end, in order. */
interface Style {
  start(element: XmlElement): { name: string; attributes: readonly Attribute[] };
  end?(): void;
  readonly emptyTagEnd: string;
  readonly escapedInText: RegExp;
  readonly tab: string;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '&#10;',
};

/** The element and its tail as XML text. */
export function serialize(root: XmlElement, lxml: boolean): string {
  const style = lxml ? lxmlStyle(root) : elementTreeStyle(root);
  const escaped = (text: string | null, special = style.escapedInText): string =>
    text?.replace(special, (character) => ESCAPES[character] ?? style.tab) ?? '';
  const isEmpty = ({ text, children }: XmlElement): boolean => children.length === 0 && (lxml ? text === null : !text);
  const names: string[] = [];
  let output = '';
  walk(
    root,
    (element) => {
      const { name, attributes } = style.start(element);
      names.push(name);
      output += `<${name}`;
      for (const [key, value] of attributes) output += ` ${key}="${escaped(value, /[&<>"\r\n\t]/g)}"`;
      output += isEmpty(element) ? style.emptyTagEnd : `>${escaped(element.text)}`;
    },
    (element) => {
      const name = names.pop();
      style.end?.();
      output += (isEmpty(element) ? '' : `</${name}>`) + escaped(element.tail);
    },
  );
  return output;
}

const CUSTOMARY_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['http://www.w3.org/1999/xhtml', 'html'],
  ['http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf'],
  ['http://schemas.xmlsoap.org/wsdl/', 'wsdl'],
  ['http://www.w3.org/2001/XMLSchema', 'xs'],
  ['http://www.w3.org/2001/XMLSchema-instance', 'xsi'],
  ['http://purl.org/dc/elements/1.1/', 'dc'],
]);

/** Makes up prefixes, and declares them all on the root. */
function elementTreeStyle(root: XmlElement): Style {
  const prefixes = new Map<string, string>();
  const spell = (name: string): string => {
    const [namespace, local] = splitName(name);
    if (!namespace) return local;
    if (namespace === XML_NAMESPACE) return prefixedName('xml', local);
    const prefix = prefixes.get(namespace) ?? CUSTOMARY_PREFIXES.get(namespace) ?? `ns${prefixes.size}`;
    prefixes.set(namespace, prefix);
    return prefixedName(prefix, local);
  };
  for (const element of subtree(root)) {
    spell(element.tag);
    for (const [name] of attributesOf(element)) spell(name);
  }
  const declarations = Array.from(prefixes, ([namespace, prefix]): Declaration => [prefix, namespace]);
  declarations.sort(([one], [other]) => (one < other ? -1 : 1));
  return {
    start: (element) => ({
      name: spell(element.tag),
      attributes: [
        ...(element === root ? declarations.map(asAttribute) : []),
        ...attributesOf(element).map(([name, value]): Attribute => [spell(name), value]),
      ],
    }),
    emptyTagEnd: ' />',
    escapedInText: /[&<>]/g,
    tab: '&#09;',
  };
}

/** Keeps the document's own prefixes, and turns `xmlns` attributes back into the namespaces of tags. */
function lxmlStyle(root: XmlElement): Style {
  const scope = new NamespaceScope();
  const outerPrefixes = new Map(Array.from(declarationsAround(root), ([prefix, namespace]) => [namespace, prefix]));
  const open: { namespace: string; declarations: Declaration[] }[] = [];
  let madeUp = 0;

  function spell(namespace: string, local: string, forAttribute: boolean, declarations: Declaration[]): string {
    const known = namespace ? scope.prefixOf(namespace, forAttribute) : '';
    if (known !== undefined) return prefixedName(known, local);
    let prefix = outerPrefixes.get(namespace);
    while (prefix === undefined || (forAttribute && !prefix) || scope.namespaceOf(prefix) !== undefined)
      prefix = `ns${madeUp++}`;
    declarations.push([prefix, namespace]);
    scope.enter([[prefix, namespace]]);
    return prefixedName(prefix, local);
  }

  return {
    start(element) {
      const written = attributesOf(element);
      const marked = written.find(([name]) => name === 'xmlns')?.[1] ?? open.at(-1)?.namespace ?? '';
      const declarations = [...element.declarations];
      open.push({ namespace: marked, declarations });
      scope.enter(declarations);
      const [namespace, local] = splitName(element.tag);
      const name = spell(namespace || marked, local, false, declarations);
      const attributes = written
        .filter(([key]) => key !== 'xmlns')
        .map(([key, value]): Attribute => [spell(...splitName(key), true, declarations), value]);
      return { name, attributes: [...declarations.map(asAttribute), ...attributes] };
    },
    end: () => scope.leave(open.pop()?.declarations ?? []),
    emptyTagEnd: '/>',
    escapedInText: /[&<>\r]/g,
    tab: '&#9;',
  };
}

function asAttribute([prefix, namespace]: Declaration): Attribute {
  return [prefix ? `xmlns:${prefix}` : 'xmlns', namespace];
}
