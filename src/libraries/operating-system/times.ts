import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { directoryName } from '../../text/paths';
import { str } from '../../values/repr';
import { formatMoment, readMoment } from '../clock-time';
import { fileLink } from '../file-link';
import { absolutePath, kindOf } from './locate';

export const timeKeywords = [
  keyword({
    name: 'Get Modified Time',
    args: ['path: str', 'format: str = timestamp'],
    doc:
      'Returns and logs when a file or a directory was last changed.\n\n' +
      'The words in ``format`` choose the result:\n' +
      '- ``epoch`` gives the seconds since 1970 as an integer.\n' +
      '- ``year``, ``month``, ``day``, ``hour``, ``min`` and ``sec`` give those parts of the local time as strings, ' +
      'always in this order. Several parts come as a list.\n' +
      '- Anything else gives a timestamp such as ``2026-03-14 09:30:00``.',
    example: 'Create File    menu.txt\n${year}    ${month} =    Get Modified Time    menu.txt    year month',
    run({ path, format }, context) {
      const target = absolutePath(context.host, path);
      const status = context.host.files.status(target);
      if (!status) throw new KeywordFailure(`Path '${target}' does not exist.`);
      const time = formatMoment(Math.floor(status.modified / 1000), format);
      context.log(`Last modified time of '${fileLink(target)}' is ${str(time)}.`, 'HTML');
      return time;
    },
  }),
  keyword({
    name: 'Set Modified Time',
    args: ['path: str', 'mtime: int | str'],
    doc:
      'Sets when a file was last changed.\n\n' +
      '``mtime`` is a number of seconds since 1970, a local timestamp such as ``2026-03-14 09:30:00``, or ``NOW`` or ' +
      '``UTC`` with an optional offset, as in ``NOW - 2 days``.',
    example: 'Create File    old.log\nSet Modified Time    old.log    NOW - 30 days',
    run({ path, mtime }, context) {
      const { host } = context;
      const seconds = readMoment(mtime, host.clock.now());
      const target = absolutePath(host, path);
      const kind = kindOf(host, target);
      if (!kind) throw new KeywordFailure(`File '${target}' does not exist.`);
      if (kind !== 'file') throw new KeywordFailure(`Path '${target}' is not a regular file.`);
      const timestamp = str(formatMoment(seconds, 'timestamp'));
      host.files.setModified(target, seconds * 1000);
      context.log(`Set modified time of '${fileLink(target)}' to ${timestamp}.`, 'HTML');
    },
  }),
  keyword({
    name: 'Touch',
    args: ['path: str'],
    doc: 'Marks a file as changed now, or makes an empty one if it is missing.\n\nIts directory must exist.',
    example: 'Touch    ready.flag\nFile Should Be Empty    ready.flag',
    run({ path }, context) {
      const { host } = context;
      const target = absolutePath(host, path);
      const kind = kindOf(host, target);
      if (kind === 'directory') throw new KeywordFailure(`Cannot touch '${target}' because it is a directory.`);
      if (!kindOf(host, directoryName(target)))
        throw new KeywordFailure(`Cannot touch '${target}' because its parent directory does not exist.`);
      if (kind) host.files.setModified(target, host.clock.now());
      else host.files.write(target, new Uint8Array());
      context.log(`Touched ${kind ? 'existing' : 'new'} file '${fileLink(target)}'.`, 'HTML');
    },
  }),
];
