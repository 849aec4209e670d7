/** A library that is known only from its spec file, as a run imports it. */
import { DataError } from '../../engine/errors';
import type { FileSystem } from '../../engine/host';
import { LibraryInstance } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { LibraryDefinition } from '../../engine/keywords/library';
import { KeywordFailure } from '../../engine/running/failure';
import { decodeSource } from '../../syntax/decode';
import { baseName } from '../../text/paths';
import { PyError } from '../../values/errors';
import { looksLikeSpec } from './find-specs';
import { readSpecFile } from './read-spec';
import { specContents } from './spec-keywords';

/** `undefined` when the file is other data that happens to have the library's name. */
function specLibrary(name: string, path: string, files: FileSystem): LibraryDefinition | undefined {
  if (files.status(path)?.kind !== 'file' || !looksLikeSpec(path, decodeSource(files.read(path)).text))
    return undefined;
  const library = readSpecFile(path, files);
  if (library.type !== 'LIBRARY') return undefined;
  const { args, conversion, keywords } = specContents(library);
  const reason =
    `Library '${name}' is known only from its spec file '${baseName(path)}', which holds no code. ` +
    'Check this suite with a dry run, or run it with Robot Framework itself.';
  const toKeyword = (facts: (typeof keywords)[number]): LibraryKeyword => ({
    ...facts,
    kind: 'library',
    invoke() {
      throw new KeywordFailure(`Keyword '${facts.name}' cannot be run. ${reason}`);
    },
  });
  return {
    name,
    args,
    conversion,
    doc: library.doc,
    standard: false,
    *open(_, { run }) {
      if (!run.options.dryRun) run.log.report({ level: 'WARN', text: reason });
      return { keywords: keywords.map(toKeyword), instance: () => new LibraryInstance(name) };
    },
  };
}

export function findSpecLibrary(
  name: string,
  paths: readonly string[],
  files: FileSystem,
): LibraryDefinition | undefined {
  try {
    for (const path of paths) {
      const library = specLibrary(name, path, files);
      if (library) return library;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof DataError || error instanceof PyError)) throw error;
    throw new DataError(`Importing library '${name}' failed: ${error.message}`);
  }
}
