import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { matchesGlob } from '../../text/glob';
import { PyBytes } from '../../values/bytes';
import { decode } from '../../values/codecs/codecs';
import { compilePattern } from '../../values/regex/pattern';
import { splitLines } from '../../values/strings/split';
import { fileLink } from '../file-link';
import { codecName, ENCODING_ARGUMENT } from './encoding';
import { absolutePath } from './locate';

const DECODING_ARGUMENTS = [ENCODING_ARGUMENT, 'encoding_errors: str = strict'] as const;
const DECODING_DOC = 'See `Encodings` for ``encoding`` and ``encoding_errors``.';

interface TextFile {
  readonly path: string;
  readonly encoding: string;
  readonly encoding_errors: string;
}

export const readingKeywords = [
  keyword({
    name: 'Get File',
    args: ['path: str', ...DECODING_ARGUMENTS],
    doc: `Returns the text of a file.\n\nWindows line breaks become \`\`\\n\`\`. ${DECODING_DOC}`,
    example: 'Create File    menu.txt    tea\n${text} =    Get File    menu.txt\nShould Be Equal    ${text}    tea',
    run: (file, context) => getText(file, context),
  }),
  keyword({
    name: 'Get Binary File',
    args: ['path: str'],
    doc: 'Returns the bytes of a file, unchanged.',
    example:
      'Create File    menu.txt    thé\n${bytes} =    Get Binary File    menu.txt\nLength Should Be    ${bytes}    4',
    run: ({ path }, context) => new PyBytes(read('Getting', path, context)),
  }),
  keyword({
    name: 'Log File',
    args: ['path: str', ...DECODING_ARGUMENTS],
    doc: `Logs and returns the text of a file.\n\n${DECODING_DOC}`,
    example: 'Create File    menu.txt    tea\nLog File    menu.txt',
    run(file, context) {
      const text = getText(file, context);
      context.log(text);
      return text;
    },
  }),
  keyword({
    name: 'Grep File',
    args: ['path: str', 'pattern: str', ...DECODING_ARGUMENTS, 'regexp: bool = False'],
    doc:
      'Returns the lines of a file that have a match for the pattern, joined with newlines.\n\n' +
      'The match can be anywhere on the line, and case counts. The pattern is a glob (see `Patterns`), or a regular ' +
      `expression when \`\`regexp\`\` is true. ${DECODING_DOC}`,
    example:
      'Create File    app.log    INFO started\\nERROR disk full\n${errors} =    Grep File    app.log    ERROR\n' +
      'Should Be Equal    ${errors}    ERROR disk full',
    run({ path, pattern, encoding, encoding_errors, regexp }, context) {
      const expression = regexp ? compilePattern(pattern) : undefined;
      const text = decode(read('Reading', path, context), codecName(encoding), encoding_errors);
      const lines = splitLines(text, false, /\r\n?|\n/g);
      const found = lines.filter((line) => (expression ? expression.search(line) : matchesGlob(line, `*${pattern}*`)));
      context.log(`${found.length} out of ${lines.length} lines matched.`);
      return found.join('\n');
    },
  }),
];

function read(activity: string, path: string, context: KeywordContext): Uint8Array {
  const target = absolutePath(context.host, path);
  context.log(`${activity} file '${fileLink(target)}'.`, 'HTML');
  return context.host.files.read(target);
}

function getText({ path, encoding, encoding_errors }: TextFile, context: KeywordContext): string {
  return decode(read('Getting', path, context), codecName(encoding), encoding_errors).replaceAll('\r\n', '\n');
}
