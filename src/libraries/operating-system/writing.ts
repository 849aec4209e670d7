import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { expectBytes } from '../../values/bytes';
import { encode } from '../../values/codecs/codecs';
import { isPyError, PyError } from '../../values/errors';
import { Secret } from '../../values/secret';
import type { Value } from '../../values/value';
import { fileLink } from '../file-link';
import { codecName, ENCODING_ARGUMENT } from './encoding';
import { absolutePath, findMatches, kindOf, makeParents } from './locate';
import { reveal } from './secrets';

const TEXT_ARGUMENTS = ['path: str', 'content: str | Secret = ', ENCODING_ARGUMENT] as const;
const TEXT_DOC = 'The content can be a ``Secret``, which stays out of the log. See `Encodings` for ``encoding``.';

export const writingKeywords = [
  keyword({
    name: 'Create File',
    args: TEXT_ARGUMENTS,
    doc: `Writes text to a file, replacing what it held.\n\nMissing directories on the way are made. ${TEXT_DOC}`,
    example: 'Create File    orders/today.txt    2 teas\\n1 scone',
    run({ path, content, encoding }, context) {
      context.log(`Created file '${fileLink(write(path, encodeContent(content, encoding), context))}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Create Binary File',
    args: ['path: str', 'content: bytes'],
    doc:
      'Writes bytes to a file, replacing what it held.\n\n' +
      'In a string, each character stands for one byte and must be below 256. Missing directories on the way are made.',
    example: 'Create Binary File    header.bin    \\x89PNG\\r\\n',
    run({ path, content }, context) {
      context.log(`Created binary file '${fileLink(write(path, expectBytes(content).data, context))}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Append To File',
    args: TEXT_ARGUMENTS,
    doc: `Adds text to the end of a file.\n\nThe file and its directories are made if they are missing. ${TEXT_DOC}`,
    example: 'Append To File    orders.txt    1 tea\\n\nAppend To File    orders.txt    1 scone\\n',
    run({ path, content, encoding }, context) {
      const { host } = context;
      const target = absolutePath(host, path);
      // A byte order mark belongs only at the start of a file.
      const markLength = host.files.status(target)?.size ? encodeContent('', encoding).length : 0;
      const bytes = encodeContent(content, encoding).subarray(markLength);
      makeParents(host, target);
      host.files.append(target, bytes);
      context.log(`Appended to file '${fileLink(target)}'.`, 'HTML');
    },
  }),
  keyword({
    name: 'Remove File',
    args: ['path: str'],
    doc:
      'Removes a file, or every file that a pattern matches.\n\n' +
      'It passes when there is nothing to remove, and fails for a directory. See `Patterns`.',
    example: 'Create File    draft.tmp\nRemove File    *.tmp\nFile Should Not Exist    draft.tmp',
    run: ({ path }, context) => removeFiles(path, context),
  }),
  keyword({
    name: 'Remove Files',
    args: ['*paths: str'],
    doc: 'Removes several files, each as `Remove File` does.',
    example: 'Remove Files    draft.txt    cache/*.tmp',
    run({ paths }, context) {
      for (const path of paths) removeFiles(path, context);
    },
  }),
];

function encodeContent(content: Value, encoding: string): Uint8Array {
  try {
    return encode(reveal(content), codecName(encoding));
  } catch (error) {
    // The usual message quotes the character.
    if (!(content instanceof Secret && isPyError(error, 'UnicodeEncodeError'))) throw error;
    throw new PyError(error.typeName, `'${encoding}' codec can't encode the secret content`);
  }
}

function write(path: string, content: Uint8Array, { host }: KeywordContext): string {
  const target = absolutePath(host, path);
  makeParents(host, target);
  host.files.write(target, content);
  return target;
}

function removeFiles(path: string, context: KeywordContext): void {
  const { host } = context;
  const target = absolutePath(host, path);
  const matches = findMatches(host, target);
  if (matches.length === 0) context.log(`File '${fileLink(target)}' does not exist.`, 'HTML');
  for (const match of matches) {
    if (kindOf(host, match) !== 'file') throw new KeywordFailure(`Path '${match}' is not a file.`);
    host.files.remove(match);
    context.log(`Removed file '${fileLink(match)}'.`, 'HTML');
  }
}
