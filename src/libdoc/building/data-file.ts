/** Documents the user keywords of a resource, suite or initialization file. */
import { type DataFile, readDataFile } from '../../engine/building/data-files';
import { NO_DEFAULTS, resourceFromTree, suiteFromTree } from '../../engine/building/from-tree';
import { resourceFromJson } from '../../engine/building/json-data';
import { suiteNameFromPath } from '../../engine/building/suite-name';
import { DataError } from '../../engine/errors';
import type { FileSystem } from '../../engine/host';
import { suiteFileOwner } from '../../engine/keywords/owner';
import type { Problem, ReportProblem, Resource } from '../../engine/model';
import { unescapeCell } from '../../syntax/escapes';
import { ENGLISH } from '../../syntax/languages';
import type { FileKind } from '../../syntax/tree';
import { baseName, directoryName, splitExtension } from '../../text/paths';
import type { LibraryDoc } from '../model';
import { documentLibrary } from './library';

/** Throws a DataError when the file as a whole is unusable. */
export function documentDataFile(path: string, files: FileSystem, report: ReportProblem): LibraryDoc {
  const [stem, extension] = splitExtension(baseName(path).toLowerCase());
  const read = (kind: FileKind, reportHere: ReportProblem): LibraryDoc =>
    documentData(path, readDataFile(path, { kind, languages: [ENGLISH], files, report: reportHere }), reportHere);
  if (stem === '__init__') return read('init', report);
  if (extension === '.resource') return read('resource', report);
  // Whether it is a suite shows only once it has been read, and a resource file has other problems.
  const problems: Problem[] = [];
  try {
    const library = read('suite', (problem) => problems.push(problem));
    if (library.type !== 'SUITE') return read('resource', report);
    for (const problem of problems) report(problem);
    return library;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return read('resource', report);
  }
}

/** A file without tests is a resource file, whatever it was parsed as. */
export function documentData(path: string, data: DataFile, report: ReportProblem): LibraryDoc {
  if (data.format === 'json') return documentResource(path, resourceFromJson(data.text, path));
  const { tree } = data;
  const origin = { ...data.origin, keepsCurdir: true };
  const hasTests = tree.sections.some((one) => (one.kind === 'tests' || one.kind === 'tasks') && one.body.length > 0);
  if (tree.kind === 'resource' || (tree.kind === 'suite' && !hasTests)) {
    return documentResource(path, resourceFromTree(tree, origin, report));
  }
  const { suite } = suiteFromTree(tree, origin, NO_DEFAULTS, report);
  const source = tree.kind === 'init' ? directoryName(path) : path;
  return documentLibrary({
    name: suite.name || suiteNameFromPath(source, tree.kind === 'init' ? 'directory' : 'file'),
    type: 'SUITE',
    source,
    line: 1,
    keywords: suiteFileOwner(suite.resource).keywords,
  });
}

function documentResource(path: string, resource: Resource): LibraryDoc {
  return documentLibrary({
    name: splitExtension(baseName(path))[0],
    type: 'RESOURCE',
    doc: unescapeCell(resource.doc),
    source: path,
    line: 1,
    keywords: suiteFileOwner(resource).keywords,
  });
}
