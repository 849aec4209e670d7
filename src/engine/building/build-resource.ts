import type { Language } from '../../syntax/languages';
import type { ImportLanguages } from '../../syntax/parse';
import { baseName, splitExtension } from '../../text/paths';
import { listItems } from '../../text/wording';
import { DataError } from '../errors';
import type { Host } from '../host';
import type { ReportProblem, Resource } from '../model';
import { readDataFile } from './data-files';
import { resourceFromTree } from './from-tree';
import { resourceFromJson } from './json-data';

const EXTENSIONS = ['.json', '.resource', '.rest', '.robot', '.rsrc', '.rst', '.tsv', '.txt'];

/** Accepted but not listed in the error, which is worded as in Robot Framework 7.4. */
const MARKDOWN_EXTENSIONS = ['.md', '.markdown'];

/** Reads the resource file at an absolute path. Throws a DataError when it cannot be imported at all. */
export function buildResource(
  path: string,
  languages: readonly Language[],
  { files }: Pick<Host, 'files'>,
  report: ReportProblem,
  importLanguages?: ImportLanguages,
): Resource {
  checkName(path);
  const data = readDataFile(path, { kind: 'resource', languages, importLanguages, files, report });
  const resource =
    data.format === 'json' ? fromJson(data.text, path) : resourceFromTree(data.tree, data.origin, report);
  if (resource.imports.length + resource.variables.length + resource.keywords.length === 0) {
    report({ level: 'WARN', text: `Imported resource file '${path}' is empty.`, source: path });
  }
  return resource;
}

function checkName(path: string): void {
  const [stem, extension] = splitExtension(baseName(path));
  if (stem.toLowerCase() === '__init__') {
    throw new DataError(`Initialization file '${path}' cannot be imported as a resource file.`);
  }
  if (![...EXTENSIONS, ...MARKDOWN_EXTENSIONS].includes(extension.toLowerCase())) {
    throw new DataError(
      `Invalid resource file extension '${extension}'. Supported extensions are ${listItems(EXTENSIONS)}.`,
    );
  }
}

function fromJson(text: string, path: string): Resource {
  try {
    return resourceFromJson(text, path);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(`Parsing JSON resource file '${path}' failed: ${error.message}`);
  }
}
