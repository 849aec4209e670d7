import { attributes, element, XML_DECLARATION } from '../../results/writing/xml-text';
import { normalizeTags } from '../../text/tags';
import type { KeywordDoc, LibraryDoc, TypeDoc, TypeReference } from '../model';
import { type SignaturePart, signatureOf, signatureText, typeUsages } from '../signatures';
import { formatGenerated } from './spec-texts';

type Attributes = Parameters<typeof attributes>[0];

/** `library` has been through `withSpecTexts`. */
export function writeXmlSpec(library: LibraryDoc, generated: Date): string {
  const { name, type, format, scope, source, line, inits, keywords } = library;
  const usages = typeUsages([...inits, ...keywords]);
  const facts = { name, type, format, scope, generated: formatGenerated(generated), specversion: 6 };
  const root = parent('keywordspec', { ...facts, source: source || undefined, lineno: line }, [
    element('version', library.version),
    element('doc', library.doc),
    textList('tags', 'tag', normalizeTags(keywords.flatMap(({ tags }) => tags))),
    parent(
      'inits',
      {},
      inits.map((init) => initXml(init, source)),
    ),
    parent(
      'keywords',
      {},
      keywords.map((keyword) => keywordXml(keyword, source)),
    ),
    parent(
      'typedocs',
      {},
      library.types.map((one) => typeDocXml(one, [...(usages.get(one.name) ?? [])])),
    ),
  ]);
  return XML_DECLARATION + root;
}

function parent(tag: string, values: Attributes, children: readonly string[]): string {
  const start = tag + attributes(values);
  return children.length === 0 ? `<${start}/>\n` : `<${start}>\n${children.join('')}</${tag}>\n`;
}

function textList(tag: string, itemTag: string, texts: readonly string[]): string {
  return parent(
    tag,
    {},
    texts.map((text) => element(itemTag, text)),
  );
}

function trueOrAbsent(value: boolean): 'true' | undefined {
  return value ? 'true' : undefined;
}

function placeOf({ source, line }: KeywordDoc, librarySource: string | undefined): Attributes {
  return { source: (source !== librarySource && source) || undefined, lineno: line };
}

function initXml(init: KeywordDoc, source: string | undefined): string {
  return parent('init', { name: init.name, ...placeOf(init, source) }, [argumentsXml(init), textsXml(init)]);
}

function keywordXml(keyword: KeywordDoc, source: string | undefined): string {
  const { name, returnType, tags } = keyword;
  const marks = { private: trueOrAbsent(keyword.private), deprecated: trueOrAbsent(keyword.deprecated) };
  return parent('kw', { name, ...marks, ...placeOf(keyword, source) }, [
    argumentsXml(keyword),
    returnType ? typeXml(returnType, 'returntype') : '',
    textsXml(keyword),
    tags.length > 0 ? textList('tags', 'tag', tags) : '',
  ]);
}

function textsXml({ doc, summary = '' }: KeywordDoc): string {
  return element('doc', doc) + element('shortdoc', summary);
}

function argumentsXml(keyword: KeywordDoc): string {
  return parent('arguments', { repr: signatureText(keyword) }, signatureOf(keyword).map(argumentXml));
}

function argumentXml({ name, kind, required, text, type, default: fallback }: SignaturePart): string {
  return parent('arg', { kind, required: String(required), repr: text }, [
    name && element('name', name),
    type ? typeXml(type, 'type') : '',
    fallback === undefined ? '' : element('default', fallback),
  ]);
}

function typeXml({ name, typedoc, union, nested }: TypeReference, tag: string): string {
  return parent(
    tag,
    { name, typedoc, union: trueOrAbsent(union) },
    nested.map((type) => typeXml(type, 'type')),
  );
}

/** The schema allows no empty list of members or items. */
function typeDocXml({ name, kind, doc, accepts, members = [], items = [] }: TypeDoc, usages: string[]): string {
  const memberElements = members.map(({ name, value }) => parent('member', { name, value }, []));
  const itemElements = items.map(({ key, type, required }) =>
    parent('item', { key, type, required: required?.toString() }, []),
  );
  return parent('type', { name, type: kind }, [
    element('doc', doc),
    textList('accepts', 'type', accepts),
    textList('usages', 'usage', usages),
    members.length > 0 ? parent('members', {}, memberElements) : '',
    items.length > 0 ? parent('items', {}, itemElements) : '',
  ]);
}
