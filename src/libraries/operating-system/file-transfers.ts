import type { Host } from '../../engine/host';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { baseName, directoryName, joinPath } from '../../text/paths';
import { fileLink } from '../file-link';
import { absolutePath, findMatches, kindOf } from './locate';

interface Transfer {
  readonly verb: string;
  readonly does: string;
  readonly done: string;
  readonly operation: 'copy' | 'move';
}

const TRANSFERS: readonly Transfer[] = [
  { verb: 'Copy', does: 'Copies', done: 'Copied', operation: 'copy' },
  { verb: 'Move', does: 'Moves', done: 'Moved', operation: 'move' },
];

export const fileTransferKeywords = TRANSFERS.flatMap((transfer) => [
  keyword({
    name: `${transfer.verb} File`,
    args: ['source: str', 'destination: str'],
    doc:
      `${transfer.does} one file and returns its new path.\n\n` +
      'The source can be a pattern that matches exactly one file. A destination that is a directory, or that ends ' +
      'with a slash, receives the file under its own name. Any other destination is the new path of the file, and a ' +
      'file that is there is replaced. Missing directories are made.',
    example: `Create File    menu.txt\n${transfer.verb} File    menu.txt    archive/\nFile Should Exist    archive/menu.txt`,
    run: ({ source, destination }, context) => transferFile(transfer, source, destination, context),
  }),
  keyword({
    name: `${transfer.verb} Files`,
    args: ['*sources_and_destination: str'],
    doc:
      `${transfer.does} files into a directory.\n\n` +
      'The last argument is the directory, which is made if it is missing. The others are paths or `patterns`, and ' +
      'those that match nothing are passed over.',
    example: `Create File    a.log\nCreate File    b.log\n${transfer.verb} Files    *.log    archive\nFile Should Exist    archive/b.log`,
    run({ sources_and_destination: paths }, context) {
      const { host } = context;
      const patterns = paths.map((path) => absolutePath(host, path));
      const directory = patterns.pop();
      if (!directory || patterns.length === 0)
        throw new KeywordFailure('Must contain destination and at least one source.');
      const sources = patterns.flatMap((pattern) => findMatches(host, pattern));
      ensureDirectory(host, directory);
      for (const source of sources) transferFile(transfer, source, directory, context);
    },
  }),
]);

function transferFile(transfer: Transfer, source: string, destination: string, context: KeywordContext): string {
  const { host } = context;
  const from = findSource(host, absolutePath(host, source));
  const given = absolutePath(host, destination);
  const intoDirectory = kindOf(host, given) === 'directory' || /[/\\]$/.test(destination);
  const to = intoDirectory ? joinPath(given, baseName(from)) : given;
  ensureDirectory(host, directoryName(to));
  if (from === to) {
    context.log(`Source '${fileLink(from)}' and destination '${fileLink(to)}' point to the same file.`, 'HTML');
  } else {
    host.files[transfer.operation](from, to);
    context.log(`${transfer.done} file from '${fileLink(from)}' to '${fileLink(to)}'.`, 'HTML');
  }
  return to;
}

function findSource(host: Host, pattern: string): string {
  const [source, another] = findMatches(host, pattern);
  if (another) throw new KeywordFailure(`Multiple matches with source pattern '${pattern}'.`);
  if (!source) throw new KeywordFailure(`Source file '${pattern}' does not exist.`);
  if (kindOf(host, source) !== 'file') throw new KeywordFailure(`Source file '${source}' is not a regular file.`);
  return source;
}

function ensureDirectory(host: Host, path: string): void {
  const kind = kindOf(host, path);
  if (!kind) host.files.makeDirectory(path);
  else if (kind !== 'directory') throw new KeywordFailure(`Destination '${path}' exists and is not a directory.`);
}
