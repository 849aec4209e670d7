import { standardLibrary } from '../../engine/keywords/declare';
import { commandKeywords } from './commands';
import { directoryKeywords } from './directories';
import { directoryTransferKeywords } from './directory-transfers';
import { environmentKeywords } from './environment';
import { existenceKeywords } from './existence';
import { fileTransferKeywords } from './file-transfers';
import { listingKeywords } from './listing';
import { pathNameKeywords } from './path-names';
import { readingKeywords } from './reading';
import { sizeKeywords } from './sizes';
import { timeKeywords } from './times';
import { writingKeywords } from './writing';

const INTRODUCTION = `Keywords for files, directories, environment variables and shell commands.

On the command line they work on the real disk. In the browser they work on a copy of the project that is kept in
memory, so a run never changes your project.

= Paths =

Separate names with \`\`/\`\`. A relative path starts from \`\`\${EXECDIR}\`\`, and a leading \`\`~\`\` stands for the home
directory. A \`\`pathlib.Path\`\` is as good as a string.

= Patterns =

| =Pattern= | =Matches= |
| \`\`*\`\` | Any characters, or none |
| \`\`?\`\` | One character |
| \`\`[abc]\`\`, \`\`[a-z]\`\` | One of these characters |
| \`\`[!abc]\`\`, \`\`[!a-z]\`\` | One character that is not one of these |

Case counts. In a path, a wildcard matches neither a slash nor the dot that starts a hidden name, and a path that exists
just as it is written is never taken as a pattern.

= Encodings =

Text is UTF-8 unless \`\`encoding\`\` names another one, such as \`\`Latin-1\`\`, \`\`cp1252\`\` or \`\`UTF-16\`\`. \`\`SYSTEM\`\` and
\`\`CONSOLE\`\` both mean UTF-8. \`\`encoding_errors\`\` says what to do with bytes that do not fit the encoding: \`\`strict\`\`
fails, \`\`ignore\`\` drops them, and \`\`replace\`\` puts a replacement character in their place.

= Running commands =

\`Run\` and its relatives pass a command to the system's shell and wait for it to end. The output holds both standard
streams, without its last newline, and an exit code other than zero does not fail the keyword. A browser cannot start
programs, so there these keywords fail.`;

export const operatingSystem = standardLibrary({
  name: 'OperatingSystem',
  args: [],
  doc: INTRODUCTION,
  keywords: () => [
    ...commandKeywords,
    ...directoryKeywords,
    ...directoryTransferKeywords,
    ...environmentKeywords,
    ...existenceKeywords,
    ...fileTransferKeywords,
    ...listingKeywords,
    ...pathNameKeywords,
    ...readingKeywords,
    ...sizeKeywords,
    ...timeKeywords,
    ...writingKeywords,
  ],
});
