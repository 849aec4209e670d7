import type { Host } from '../../engine/host';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { plural } from '../../text/wording';
import { OWN_MESSAGE_DOC } from '../assertion-message';
import { fileLink } from '../file-link';
import { absolutePath } from './locate';

const MESSAGE_DOC = `It also fails if the file is missing. ${OWN_MESSAGE_DOC}`;

export const sizeKeywords = [
  keyword({
    name: 'Get File Size',
    args: ['path: str'],
    doc: 'Returns and logs the size of a file in bytes.',
    example:
      'Create File    menu.txt    tea\n${size} =    Get File Size    menu.txt\nShould Be Equal    ${size}    ${3}',
    run({ path }, context) {
      const { target, size } = measure(context.host, path);
      context.log(`Size of file '${fileLink(target)}' is ${size} byte${plural(size)}.`, 'HTML');
      return BigInt(size);
    },
  }),
  keyword({
    name: 'File Should Be Empty',
    args: ['path: str', 'msg: str | None = None'],
    doc: `Fails if the file has any content.\n\n${MESSAGE_DOC}`,
    example: 'Create File    errors.log\nFile Should Be Empty    errors.log',
    run({ path, msg }, context) {
      const { target, size } = measure(context.host, path);
      if (size > 0)
        throw new KeywordFailure(msg || `File '${target}' is not empty. Size: ${size} byte${plural(size)}.`);
      context.log(`File '${fileLink(target)}' is empty.`, 'HTML');
    },
  }),
  keyword({
    name: 'File Should Not Be Empty',
    args: ['path: str', 'msg: str | None = None'],
    doc: `Fails if the file has no content.\n\n${MESSAGE_DOC}`,
    example: 'Create File    menu.txt    tea\nFile Should Not Be Empty    menu.txt',
    run({ path, msg }, context) {
      const { target, size } = measure(context.host, path);
      if (size === 0) throw new KeywordFailure(msg || `File '${target}' is empty.`);
      context.log(`File '${fileLink(target)}' contains ${size} bytes.`, 'HTML');
    },
  }),
];

function measure(host: Host, path: string): { target: string; size: number } {
  const target = absolutePath(host, path);
  const status = host.files.status(target);
  if (status?.kind !== 'file') throw new KeywordFailure(`File '${target}' does not exist.`);
  return { target, size: status.size };
}
