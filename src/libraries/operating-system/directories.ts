import type { Host } from '../../engine/host';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { joinPath } from '../../text/paths';
import { listItems, plural } from '../../text/wording';
import { sorted } from '../../values/compare';
import { OWN_MESSAGE_DOC } from '../assertion-message';
import { fileLink } from '../file-link';
import { listDirectory } from './listing';
import { absolutePath, kindOf } from './locate';

const MESSAGE_DOC = `It also fails if the directory is missing. ${OWN_MESSAGE_DOC}`;

export const directoryKeywords = [
  keyword({
    name: 'Create Directory',
    args: ['path: str'],
    doc: 'Makes a directory, and any that are missing on the way to it.\n\nIt passes if the directory is there already.',
    example: 'Create Directory    reports/2026/march',
    run({ path }, context) {
      const target = absolutePath(context.host, path);
      const existed = directoryExists(context.host, target);
      if (!existed) context.host.files.makeDirectory(target);
      const link = fileLink(target);
      context.log(existed ? `Directory '${link}' already exists.` : `Created directory '${link}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Remove Directory',
    args: ['path: str', 'recursive: bool = False'],
    doc:
      'Removes a directory.\n\n' +
      'The directory must be empty, unless ``recursive`` is true. It passes when there is nothing to remove.',
    example: 'Create File    cache/page.html\nRemove Directory    cache    recursive=True',
    run({ path, recursive }, context) {
      const target = absolutePath(context.host, path);
      if (!directoryExists(context.host, target)) {
        context.log(`Directory '${fileLink(target)}' does not exist.`, 'HTML');
        return;
      }
      if (!recursive) checkEmpty(target, `Directory '${target}' is not empty.`, context);
      context.host.files.remove(target);
      context.log(`Removed directory '${fileLink(target)}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Empty Directory',
    args: ['path: str'],
    doc: 'Removes everything in a directory, subdirectories too, and keeps the directory itself.',
    example: 'Create File    cache/page.html\nEmpty Directory    cache\nDirectory Should Be Empty    cache',
    run({ path }, context) {
      const target = absolutePath(context.host, path);
      for (const name of listDirectory(target, context)) context.host.files.remove(joinPath(target, name));
      context.log(`Emptied directory '${fileLink(target)}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Directory Should Be Empty',
    args: ['path: str', 'msg: str | None = None'],
    doc: `Fails if there is anything in the directory.\n\n${MESSAGE_DOC}`,
    example: 'Create Directory    errors\nDirectory Should Be Empty    errors',
    run: ({ path, msg }, context) => checkEmpty(absolutePath(context.host, path), msg, context),
  }),
  keyword({
    name: 'Directory Should Not Be Empty',
    args: ['path: str', 'msg: str | None = None'],
    doc: `Fails if there is nothing in the directory.\n\n${MESSAGE_DOC}`,
    example: 'Create File    reports/march.txt\nDirectory Should Not Be Empty    reports',
    run({ path, msg }, context) {
      const target = absolutePath(context.host, path);
      const count = listDirectory(target, context).length;
      if (count === 0) throw new KeywordFailure(msg || `Directory '${target}' is empty.`);
      context.log(`Directory '${fileLink(target)}' contains ${count} item${plural(count)}.`, 'HTML');
    },
  }),
];

/** Fails when something else is in its place. */
function directoryExists(host: Host, path: string): boolean {
  const kind = kindOf(host, path);
  if (kind && kind !== 'directory') throw new KeywordFailure(`Path '${path}' is not a directory.`);
  return kind !== undefined;
}

function checkEmpty(directory: string, message: string | null, context: KeywordContext): void {
  const names = listDirectory(directory, context);
  if (names.length > 0) {
    const contents = listItems(sorted(names), { lastSeparator: ', ' });
    throw new KeywordFailure(message || `Directory '${directory}' is not empty. Contents: ${contents}.`);
  }
  context.log(`Directory '${fileLink(directory)}' is empty.`, 'HTML');
}
