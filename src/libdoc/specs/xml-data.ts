/** Puts an XML spec file into the shape of the JSON format, so that one schema checks both. */
import { DataError } from '../../engine/errors';
import { parseDocument } from '../../libraries/xml/parsing/parse';
import type { XmlElement } from '../../libraries/xml/tree/element';
import { attributesOf } from '../../libraries/xml/tree/node';
import { MAX_TYPE_DEPTH } from './spec-data';

const VERSIONS = ['3', '4', '5', '6'];

export function xmlSpecData(content: string | Uint8Array, path: string): unknown {
  const root = parseDocument(content, false);
  if (root.tag !== 'keywordspec') throw new DataError(`Invalid spec file '${path}'.`);
  const { specversion = 'None', format, lineno, ...attributes } = attributesIn(root);
  if (!VERSIONS.includes(specversion)) {
    throw new DataError(`Invalid spec file version '${specversion}'. Supported versions are 3, 4, 5, and 6.`);
  }
  const typedocs = below(root, 'typedocs', 'type').map((type) => readTypeDoc(type));
  return {
    ...attributes,
    docFormat: format,
    lineno: Number(lineno) || 0,
    version: textOf(root, 'version'),
    doc: textOf(root, 'doc'),
    inits: below(root, 'inits', 'init').map(readKeyword),
    keywords: below(root, 'keywords', 'kw').map(readKeyword),
    typedocs: typedocs.length > 0 ? typedocs : undefined,
    dataTypes: {
      enums: below(root, 'datatypes', 'enums', 'enum').map((type) => readTypeDoc(type, 'Enum')),
      typedDicts: below(root, 'datatypes', 'typeddicts', 'typeddict').map((type) => readTypeDoc(type, 'TypedDict')),
    },
  };
}

function attributesIn(element: XmlElement): Partial<Record<string, string>> {
  return Object.fromEntries(attributesOf(element));
}

function below(parent: XmlElement, ...tags: string[]): XmlElement[] {
  return tags.reduce(
    (elements, tag) => elements.flatMap(({ children }) => children.filter((child) => child.tag === tag)),
    [parent],
  );
}

function textsOf(parent: XmlElement, ...tags: string[]): string[] {
  return below(parent, ...tags).map(({ text }) => text ?? '');
}

function textOf(parent: XmlElement, tag: string): string | undefined {
  return textsOf(parent, tag)[0];
}

function asBoolean(text: string | undefined): boolean | undefined {
  return text === undefined ? undefined : text === 'true';
}

function readKeyword(element: XmlElement): unknown {
  const attributes = attributesIn(element);
  return {
    ...attributes,
    args: below(element, 'arguments', 'arg').map(readArgument),
    returnType: below(element, 'returntype').map((type) => readType(type, 1))[0],
    doc: textOf(element, 'doc'),
    shortdoc: textOf(element, 'shortdoc'),
    tags: textsOf(element, 'tags', 'tag'),
    private: asBoolean(attributes.private),
    deprecated: asBoolean(attributes.deprecated),
    lineno: Number(attributes.lineno) || 0,
  };
}

function readArgument(element: XmlElement): unknown {
  const types = below(element, 'type');
  const named = types.find((type) => attributesIn(type).name !== undefined);
  return {
    kind: attributesIn(element).kind,
    name: textOf(element, 'name'),
    defaultValue: textOf(element, 'default'),
    type: named && readType(named, 1),
    types: textsOf(element, 'type'),
    typedocs: Object.fromEntries(types.map((type) => [type.text, attributesIn(type).typedoc])),
  };
}

function readType(element: XmlElement, depth: number): unknown {
  const { name, typedoc, union } = attributesIn(element);
  const nested = depth > MAX_TYPE_DEPTH ? [] : below(element, 'type').map((type) => readType(type, depth + 1));
  return { name, typedoc, union: asBoolean(union), nested };
}

function readTypeDoc(element: XmlElement, type?: string): unknown {
  return {
    type,
    ...attributesIn(element),
    doc: textOf(element, 'doc'),
    accepts: textsOf(element, 'accepts', 'type'),
    members: below(element, 'members', 'member').map(attributesIn),
    items: below(element, 'items', 'item')
      .map(attributesIn)
      .map((item) => ({ ...item, required: asBoolean(item.required) })),
  };
}
