import { fileError } from '../../engine/file-errors';
import type { Host } from '../../engine/host';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { baseName, joinPath } from '../../text/paths';
import { toPath } from '../../values/path';
import { fileLink } from '../file-link';
import { absolutePath, kindOf, makeParents } from './locate';

const DESTINATION_DOC =
  'If the destination is an existing directory, the source goes inside it. Otherwise the destination is the new ' +
  'path, and missing directories on the way to it are made.';

export const directoryTransferKeywords = [
  keyword({
    name: 'Copy Directory',
    args: ['source', 'destination'],
    doc: `Copies a directory with all that it holds.\n\n${DESTINATION_DOC}`,
    example: 'Create File    site/index.html\nCopy Directory    site    backup\nFile Should Exist    backup/index.html',
    run({ source, destination }, context) {
      const [from, to] = prepare(context.host, toPath(source).text, toPath(destination).text);
      if (kindOf(context.host, to)) throw fileError('EEXIST', to);
      copyTree(context.host, from, to, to);
      context.log(`Copied directory from '${fileLink(from)}' to '${fileLink(to)}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Move Directory',
    args: ['source: str', 'destination: str'],
    doc: `Moves or renames a directory.\n\n${DESTINATION_DOC}`,
    example: 'Create File    draft/index.html\nMove Directory    draft    site\nFile Should Exist    site/index.html',
    run({ source, destination }, context) {
      const { host } = context;
      const [from, to] = prepare(host, source, destination);
      if (to.startsWith(`${from}/`)) throw new KeywordFailure(`Cannot move a directory '${from}' into itself '${to}'.`);
      if (from !== to) host.files.move(from, freePlace(host, from, to));
      context.log(`Moved directory from '${fileLink(from)}' to '${fileLink(to)}'.`, 'HTML');
    },
  }),
];

function prepare(host: Host, source: string, destination: string): [from: string, to: string] {
  const from = absolutePath(host, source);
  const to = absolutePath(host, destination);
  if (!kindOf(host, from)) throw new KeywordFailure(`Source '${from}' does not exist.`);
  if (kindOf(host, from) !== 'directory') throw new KeywordFailure(`Source '${from}' is not a directory.`);
  if (kindOf(host, to) === 'directory') return [from, joinPath(to, baseName(from))];
  if (kindOf(host, to)) throw new KeywordFailure(`Destination '${to}' is not a directory.`);
  makeParents(host, to);
  return [from, to];
}

/** As with Python's `shutil.move`, a directory of the same name receives the source and is not replaced by it. */
function freePlace(host: Host, from: string, to: string): string {
  if (kindOf(host, to) !== 'directory') return to;
  const inside = joinPath(to, baseName(from));
  if (kindOf(host, inside)) throw new KeywordFailure(`Destination path '${inside}' already exists`);
  return inside;
}

/** `copyRoot` is left out, so that a copy made inside its own source comes to an end. */
function copyTree(host: Host, from: string, to: string, copyRoot: string): void {
  if (from === copyRoot) return;
  const { files } = host;
  const status = files.status(from);
  if (!status) throw fileError('ENOENT', from);
  if (status.kind === 'other') throw new KeywordFailure(`Source file '${from}' is not a regular file.`);
  if (status.kind === 'file') files.copy(from, to);
  else {
    files.makeDirectory(to);
    for (const name of files.list(from)) copyTree(host, joinPath(from, name), joinPath(to, name), copyRoot);
  }
  files.setModified(to, status.modified);
}
