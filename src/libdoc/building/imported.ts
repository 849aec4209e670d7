/** Documents a library by importing it, which runs its code. */
import { DataError } from '../../engine/errors';
import { performWithoutSuite, type RunRequest } from '../../engine/execute';
import type { FileSystem } from '../../engine/host';
import type { ReportProblem } from '../../engine/model';
import { importLibrary } from '../../engine/running/imports';
import type { OpenLibrary } from '../../engine/running/run';
import { load, type Task } from '../../engine/task';
import type { UserCode } from '../../extensions/extensions';
import { Outliner } from '../../extensions/outline/outliner';
import { isScriptPath } from '../../extensions/outline/script/script-paths';
import { inspectLibrary, isPythonLibrary } from '../../extensions/python/documentation';
import type { PythonType } from '../../extensions/python/signature';
import { decodeSource } from '../../syntax/decode';
import { listAlternatives } from '../../text/wording';
import { DOC_FORMATS, findDocFormat, type LibraryDoc } from '../model';
import { documentLibrary } from './library';
import { documentOutline } from './outlined';
import { standardTypeDoc } from './standard-types';

export interface Importer extends Pick<RunRequest, 'host' | 'options' | 'libraries'> {
  readonly report: ReportProblem;
  readonly extensions: UserCode;
}

/** `name` is as in a Library setting, or an absolute path. Throws a DataError when the import fails. */
export function documentImport(name: string, args: readonly string[], importer: Importer): Promise<LibraryDoc> {
  const { extensions, host, report } = importer;
  const listener: RunRequest['listener'] = (event) => {
    if (event.kind === 'error') report({ level: event.level === 'WARN' ? 'WARN' : 'ERROR', text: event.text });
  };
  return performWithoutSuite({ ...importer, listener }, function* (run): Task<LibraryDoc> {
    // Libraries ask `robot_running` so as to leave their real work undone while they are being documented.
    extensions.python.run = undefined;
    yield* importLibrary(run, { name, args });
    const open = run.libraries.at(-1);
    if (!open) throw new DataError(`Importing library '${name}' failed.`);
    const { definition, library } = open;
    const outline = isScriptPath(name) ? yield* load(() => outlineScript(name, run.searchPath, host.files)) : undefined;
    if (outline) return documentOutline(outline, library.keywords);
    return documentPython(open, extensions) ?? documentLibrary({ ...definition, keywords: library.keywords });
  });
}

async function outlineScript(
  name: string,
  searchPath: readonly string[],
  files: FileSystem,
): Promise<ReturnType<Outliner['library']>> {
  const outliner = new Outliner();
  await outliner.prepare([name]);
  const read = (path: string): string | undefined =>
    files.status(path)?.kind === 'file' ? decodeSource(files.read(path)).text : undefined;
  return outliner.library(name, { read, searchPath });
}

function documentPython({ definition, library }: OpenLibrary, { python }: UserCode): LibraryDoc | undefined {
  if (!python.started || !isPythonLibrary(definition)) return undefined;
  const { name, version, scope, source, args, docFormat } = definition.facts;
  const format = findDocFormat(docFormat || 'ROBOT');
  if (!format) {
    throw new DataError(`Invalid documentation format '${docFormat}'. Expected ${listAlternatives(DOC_FORMATS)}.`);
  }
  const { doc, initDoc, line, ownType, memberName } = inspectLibrary(python.started, definition, library.instance());
  return documentLibrary(
    { name, doc, initDoc, format, version, scope, source: source ?? undefined, line, args, keywords: library.keywords },
    { memberName, typeDoc: (type: PythonType) => ownType(type) ?? standardTypeDoc(type.converter ?? '') },
  );
}
