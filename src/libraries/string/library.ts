import { standardLibrary } from '../../engine/keywords/declare';
import { caseKeywords } from './case';
import { cuttingKeywords } from './cutting';
import { encodingKeywords } from './encoding';
import { formattingKeywords } from './formatting';
import { lineKeywords } from './lines';
import { randomKeywords } from './random';
import { regexpKeywords } from './regexps';
import { replacingKeywords } from './replacing';

const INTRODUCTION = `Keywords for cutting, searching, changing and checking strings.

None of them changes the string that you give it: assign the return value. Indices start from 0, and negative ones
count from the end. To compare strings, use BuiltIn's keywords, such as \`\`Should Contain\`\` and \`\`Should Match\`\`.

= Bytes =

Where a keyword takes \`\`str | bytes\`\`, giving it bytes gives bytes back. Its other arguments can still be written as
text, of which each character stands for one byte. With bytes, only ASCII letters have a case.

= Regular expressions =

Patterns follow Python's \`\`re\`\` module. A backslash is an escape in Robot Framework's data too, so write it twice:
\`\`\\\\d+\`\` matches digits.`;

export const string = standardLibrary({
  name: 'String',
  args: [],
  doc: INTRODUCTION,
  keywords: () => [
    ...caseKeywords,
    ...cuttingKeywords,
    ...encodingKeywords,
    ...formattingKeywords,
    ...lineKeywords,
    ...randomKeywords,
    ...regexpKeywords,
    ...replacingKeywords,
  ],
});
