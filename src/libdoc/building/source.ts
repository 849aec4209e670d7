/** Finds out what the first argument of `robopad libdoc` names, and documents it. */
import { DataError } from '../../engine/errors';
import { locateImport } from '../../engine/keywords/import-paths';
import { resolvePythonPath } from '../../engine/options/option-paths';
import { STANDARD_LIBRARIES } from '../../libraries/catalog';
import { resolvePath } from '../../text/paths';
import type { LibraryDoc } from '../model';
import { isSpecPath } from '../specs/find-specs';
import { readSpecFile } from '../specs/read-spec';
import { documentDataFile } from './data-file';
import { documentImport, type Importer } from './imported';
import { documentStandardLibrary } from './library';

const DATA_FILE = /\.(resource|robot|txt|tsv|rst|rest|md|markdown|rsrc)$/i;

/** A library's arguments follow its name, each after `::`. Throws a DataError that says why there is nothing. */
export async function documentSource(source: string, importer: Importer): Promise<LibraryDoc> {
  const { host, options, report } = importer;
  const { files, workingDirectory } = host;
  const [name = '', ...args] = source.split('::');
  const path = resolvePath(workingDirectory, name);
  const directories = [workingDirectory, ...resolvePythonPath(options.pythonPath, host)];
  // `package.xml` and `package.resource` can be modules too.
  const isFile = args.length === 0 && (files.status(path) !== undefined || !isModulePart(name, directories, importer));
  if (isFile && isSpecPath(name)) return readSpecFile(path, files);
  if (isFile && DATA_FILE.test(name)) {
    return documentDataFile(locateImport('RESOURCE', name, directories, files), files, report);
  }
  const standard = args.length === 0 ? await STANDARD_LIBRARIES.get(name)?.() : undefined;
  if (standard) return documentStandardLibrary(standard);
  if (name === '') throw new DataError('The name of the library or resource file is empty.');
  const isPackage = files.status(path)?.kind === 'directory' && !STANDARD_LIBRARIES.has(name);
  return documentImport(locateImport('LIBRARY', isPackage ? `${path}/` : name, directories, files), args, importer);
}

function isModulePart(name: string, directories: readonly string[], { host }: Importer): boolean {
  const module = name.replaceAll('.', '/');
  return directories.some((directory) =>
    [`${module}.py`, `${module}/__init__.py`].some((path) => host.files.status(resolvePath(directory, path))),
  );
}
