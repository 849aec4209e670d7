/** Where each import of a file leads. */

import { DataError } from '../../engine/errors';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { KeywordOwner } from '../../engine/keywords/owner';
import type { Import as ImportModel } from '../../engine/model';
import { unescapeCell } from '../../syntax/escapes';
import { type Token, textsOf } from '../../syntax/tokens';
import { containsVariable } from '../../syntax/variables';
import { settingsOf } from '../../syntax/walk';
import { cachedByIdentity } from '../../text/cache';
import { baseName, directoryName, splitExtension } from '../../text/paths';
import { isCodePath } from '../file-kinds';
import type { ImportContents, ImportRequest, SuppliedKeyword } from '../readers/import-readers';
import { builtInCallsOf } from './builtin-calls';
import type { Document } from './document';
import { findFile } from './find-file';
import { cachedByRevision, type ProjectFile, type Workspace } from './workspace';

interface Written {
  readonly type: ImportModel['type'];
  readonly name: Token;
  readonly args: readonly Token[];
  readonly alias: Token | undefined;
  /** Made by a keyword while the suite runs. */
  readonly dynamic: boolean;
}

export interface ResolvedImport extends Written {
  readonly path?: string;
  readonly resource?: Document;
  readonly library?: KeywordOwner;
  readonly contents?: ImportContents;
  /** Why a run will fail to import it. */
  readonly error?: string;
  /** A module that is neither standard nor in the project. Python may still have it. */
  readonly foreign?: boolean;
  /** All that it supplies is known. */
  readonly complete: boolean;
}

export const importsOf = cachedByRevision((workspace, document): readonly ResolvedImport[] =>
  writtenImports(document).map((written) => ({ ...written, ...resolveImport(workspace, document, written) })),
);

const writtenImports = cachedByIdentity((document: Document): Written[] => [
  ...settingsOf(document.tree).flatMap((node) =>
    node.kind === 'import' && node.name ? [{ ...node, name: node.name, dynamic: false }] : [],
  ),
  ...builtInCallsOf(document).flatMap(({ effect: type, args: [name, ...args] }) => {
    if (!name || (type !== 'LIBRARY' && type !== 'RESOURCE' && type !== 'VARIABLES')) return [];
    const alias = ['AS', 'WITH NAME'].includes(args.at(-2)?.text ?? '') ? args.at(-1) : undefined;
    return [{ type, name, args: alias ? args.slice(0, -2) : args, alias, dynamic: true }];
  }),
]);

const OTHER_FORMATS = /\.(json|rsrc|rst|rest|md|markdown)$/i;

function resolveImport(
  workspace: Workspace,
  document: Document,
  written: Written,
): Omit<ResolvedImport, keyof Written> {
  const { standardLibraries, searchPath } = workspace.environment;
  const { type, alias } = written;
  const directory = directoryName(document.path) || '.';
  const cell = written.name.text.replace(/^\$\{CURDIR\}/, '.').replaceAll('${/}', '/');
  if (containsVariable(cell, '$@&%') || containsVariable(alias?.text ?? '', '$@&%')) return { complete: false };
  const name = unescapeCell(cell);
  const standard = type === 'LIBRARY' ? standardLibraries.get(name) : undefined;
  if (standard) {
    // Remote has only the keywords that a run has learnt. A run does not tell which of several aliases had them.
    const complete = standard.keywords.length > 0;
    const learnt =
      complete || alias ? undefined : readImport(workspace, { type: 'LIBRARY', name, args: [], file: undefined });
    const keywords = learnt?.keywords ? asKeywords(learnt.keywords) : standard.keywords;
    return { library: { ...standard, name: alias?.text ?? name, keywords }, complete };
  }
  let file: ProjectFile | undefined;
  try {
    file = findFile(workspace, type, name, [directory, ...searchPath]);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { error: error.message.replace(name, () => written.name.text), complete: false };
  }
  const path = file?.path;
  if (type === 'RESOURCE') {
    const resource = path === undefined || OTHER_FORMATS.test(path) ? undefined : workspace.document(path);
    return { path, resource, complete: resource !== undefined };
  }
  const contents = readImport(workspace, { type, name, args: textsOf(written.args), file });
  if (contents) {
    const ownName = isCodePath(name) ? splitExtension(baseName(name.replace(/\/$/, '')))[0] : name;
    const keywords = contents.keywords && asKeywords(contents.keywords);
    const library = keywords && { name: alias?.text ?? ownName, source: path, keywords };
    return { path, contents, library, complete: !contents.partial };
  }
  return { path, foreign: !file, complete: false };
}

export function readImport({ environment }: Workspace, request: ImportRequest): ImportContents | undefined {
  for (const read of environment.readers) {
    const contents = read(request);
    if (contents) return contents;
  }
  return undefined;
}

const asKeywords = cachedByIdentity((supplied: readonly SuppliedKeyword[]) =>
  supplied.map(
    (keyword): LibraryKeyword => ({
      ...keyword,
      kind: 'library',
      invoke: () => {
        throw new DataError(`Keyword '${keyword.name}' was read from its source, and cannot be run from there.`);
      },
    }),
  ),
);
