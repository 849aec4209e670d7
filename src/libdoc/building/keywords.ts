/** Keywords as the engine has them, turned into their documentation. */
import type { Parameter, TypeInfo } from '../../engine/arguments/spec';
import { standardType } from '../../engine/conversion/type-names';
import { splitTagsFromDoc } from '../../engine/keywords/documentation';
import type { Keyword } from '../../engine/keywords/keyword';
import { unescapeCell } from '../../syntax/escapes';
import { changeTags, hasTag } from '../../text/tags';
import { repr } from '../../values/repr';
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import type { ArgumentDoc, KeywordDoc, TypeDoc, TypeReference } from '../model';
import { standardTypeDoc } from './standard-types';

export interface Documentable
  extends Pick<Keyword, 'name' | 'args' | 'embedded' | 'doc' | 'tags' | 'source' | 'line' | 'error'> {
  /** A user keyword's texts are cells, with their escapes. */
  readonly kind?: Keyword['kind'];
  readonly example?: string;
}

/** What only a library's own language can tell. */
export interface Vocabulary {
  typeDoc(type: TypeInfo): TypeDoc | undefined;
  /** `undefined` unless the value is a member of an enumeration. */
  memberName?(value: Value): string | undefined;
}

export const STANDARD_VOCABULARY: Vocabulary = { typeDoc: ({ name }) => standardTypeDoc(name) };

export function documentKeyword(keyword: Documentable, vocabulary = STANDARD_VOCABULARY): KeywordDoc {
  const { name, args, embedded, error, example, source, line } = keyword;
  const isWritten = keyword.kind === 'user';
  const own = splitTagsFromDoc(isWritten ? unescapeCell(keyword.doc) : keyword.doc);
  const doc = error === undefined ? own.doc : `*Creating keyword failed:* ${error}`;
  const tags = changeTags(keyword.tags, own.tags);
  // Only a library keyword lists its embedded arguments among the others.
  const embeddedCount = isWritten ? 0 : (embedded?.names.length ?? 0);
  const documentArgument = ({ name, kind, type, default: fallback }: Parameter): ArgumentDoc => ({
    name,
    kind,
    type: type && referTo(type, vocabulary),
    default: fallback === undefined ? undefined : isWritten ? safeStr(fallback) : showDefault(fallback, vocabulary),
  });
  return {
    name,
    args: args.parameters
      .filter(({ kind }, index) => index >= embeddedCount || !kind.startsWith('POSITIONAL'))
      .map(documentArgument),
    returnType: args.returns && referTo(args.returns, vocabulary),
    doc,
    example,
    tags,
    private: hasTag(tags, 'robot:private'),
    deprecated: doc.startsWith('*DEPRECATED') && doc.includes('*', 1),
    source,
    line,
  };
}

export function referTo(type: TypeInfo, vocabulary: Vocabulary): TypeReference {
  const { name, choices, nested = [] } = type;
  const showChoice = (choice: Value): TypeReference => ({
    name: vocabulary.memberName?.(choice) ?? repr(choice),
    nested: [],
    union: false,
  });
  return {
    name,
    typedoc: vocabulary.typeDoc(type)?.name,
    nested: choices?.map(showChoice) ?? nested.map((inner) => referTo(inner, vocabulary)),
    union: standardType(name) === 'union',
  };
}

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A text is escaped so that copying it into a suite gives the same value. */
function showDefault(value: Value, { memberName }: Vocabulary): string {
  if (typeof value !== 'string') return memberName?.(value) ?? safeStr(value);
  const visible = value.replace(/[\\\n\r\t]/g, (character) => ESCAPES[character] ?? character);
  const lastBrace = visible.lastIndexOf('}');
  return visible
    .replace(/[$@&%](?=\{)/g, (mark, index: number) => (index < lastBrace ? `\\${mark}` : mark))
    .replace(/^(?= )|(?<= )(?= |$)/g, '\\');
}
