/** Reads the XML and JSON spec files of Robot Framework 4.0 and later. */
import * as v from 'valibot';
import { parseType } from '../../engine/conversion/parse-type';
import { DataError } from '../../engine/errors';
import type { FileSystem } from '../../engine/host';
import { unionOf, unlessInvalid } from '../../extensions/outline/facts';
import { decodeSource } from '../../syntax/decode';
import { normalizeTags } from '../../text/tags';
import { PyError } from '../../values/errors';
import { referTo } from '../building/keywords';
import { sortedByName } from '../building/library';
import type { ArgumentDoc, KeywordDoc, LibraryDoc, TypeDoc, TypeReference } from '../model';
import { SPEC, type SpecArgument, type SpecData, type SpecKeyword, type SpecTypeDoc } from './spec-data';
import { xmlSpecData } from './xml-data';

const MAX_MEGABYTES = 50;

/** Throws a DataError that names the file and what is wrong with it. */
export function readSpecFile(path: string, files: Pick<FileSystem, 'status' | 'read'>): LibraryDoc {
  const status = files.status(path);
  if (status?.kind !== 'file') throw new DataError(`Spec file '${path}' does not exist.`);
  checkSize(path, status.size);
  return readSpec(
    path,
    explaining(path, () => files.read(path)),
  );
}

export function readSpec(path: string, content: string | Uint8Array): LibraryDoc {
  checkSize(path, content.length);
  const data = explaining(path, () => (/\.json$/i.test(path) ? readJson(content) : xmlSpecData(content, path)));
  const result = v.safeParse(SPEC, data, { abortEarly: true });
  if (result.success) return toLibrary(result.output);
  const [issue] = result.issues;
  const place = v.getDotPath(issue);
  const problem = place && issue.input === undefined ? `'${place}' is missing` : issue.message.slice(0, 200);
  const where = place && issue.input !== undefined ? ` at '${place}'` : '';
  throw new DataError(`Invalid spec file '${path}': ${problem}${where}.`);
}

function checkSize(path: string, size: number): void {
  if (size > MAX_MEGABYTES * 1e6) throw new DataError(`Spec file '${path}' is over the limit of ${MAX_MEGABYTES} MB.`);
}

function explaining<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PyError || error instanceof SyntaxError)) throw error;
    throw new DataError(`Reading spec file '${path}' failed: ${error.message}`);
  }
}

function readJson(content: string | Uint8Array): unknown {
  if (typeof content === 'string') return JSON.parse(content.replace(/^\ufeff/, ''));
  const { text, encoding } = decodeSource(content);
  if (encoding === 'windows-1252') throw new SyntaxError('The file must be saved as UTF-8.');
  return JSON.parse(text);
}

function toLibrary(spec: SpecData): LibraryDoc {
  const { name, type, doc, version, scope, source, docFormat, lineno, dataTypes } = spec;
  const types = (spec.typedocs ?? [...(dataTypes?.enums ?? []), ...(dataTypes?.typedDicts ?? [])]).map(toTypeDoc);
  const typesByName = new Map(types.map((one) => [one.name, one]));
  const read = (keyword: SpecKeyword): KeywordDoc => toKeyword(keyword, typesByName);
  return {
    name,
    type,
    doc,
    version,
    scope,
    source,
    format: docFormat,
    line: lineno,
    inits: spec.inits.map((init) => read({ ...init, name: init.name || '__init__' })),
    keywords: sortedByName(spec.keywords.map(read)),
    types: sortedByName(types),
  };
}

function toKeyword(keyword: SpecKeyword, types: ReadonlyMap<string, TypeDoc>): KeywordDoc {
  const { name, doc, shortdoc, source, lineno } = keyword;
  const args = keyword.args.flatMap((argument): ArgumentDoc[] => {
    const { name, kind, defaultValue } = argument;
    if (kind === 'POSITIONAL_ONLY_MARKER' || kind === 'NAMED_ONLY_MARKER') return [];
    return [{ name, kind, type: argument.type ?? typeFromTexts(argument, types), default: defaultValue }];
  });
  return {
    name,
    args,
    doc,
    source,
    summary: shortdoc,
    line: lineno,
    private: keyword.private,
    returnType: keyword.returnType ?? undefined,
    tags: normalizeTags(keyword.tags),
    deprecated: keyword.deprecated ?? (shortdoc ?? doc).startsWith('*DEPRECATED'),
  };
}

function typeFromTexts(
  { types: texts, typedocs }: SpecArgument,
  types: ReadonlyMap<string, TypeDoc>,
): TypeReference | undefined {
  const links = new Map(Object.entries(typedocs));
  const type = unionOf(texts.map((text) => unlessInvalid(() => parseType(text)) ?? { name: text }));
  return type && referTo(type, { typeDoc: ({ name }) => types.get(links.get(name) ?? name) });
}

function toTypeDoc({ type: kind, name, doc, accepts, members, items }: SpecTypeDoc): TypeDoc {
  return {
    kind,
    name,
    doc,
    accepts,
    members: kind === 'Enum' ? members : undefined,
    items: kind === 'TypedDict' ? items.map((item) => ({ ...item, required: item.required ?? undefined })) : undefined,
  };
}
