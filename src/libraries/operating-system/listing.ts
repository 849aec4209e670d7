import type { FileStatus } from '../../engine/host';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { matchesGlob } from '../../text/glob';
import { joinPath } from '../../text/paths';
import { sorted } from '../../values/compare';
import { fileLink } from '../file-link';
import { absolutePath, kindOf } from './locate';

interface Listing {
  readonly listName: string;
  readonly countName: string;
  readonly nouns: readonly [one: string, many: string];
  readonly description: string;
  readonly kind?: FileStatus['kind'];
}

const LISTINGS: readonly Listing[] = [
  {
    listName: 'List Directory',
    countName: 'Count Items In Directory',
    nouns: ['item', 'items'],
    description: 'files and directories',
  },
  {
    listName: 'List Files In Directory',
    countName: 'Count Files In Directory',
    nouns: ['file', 'files'],
    description: 'files',
    kind: 'file',
  },
  {
    listName: 'List Directories In Directory',
    countName: 'Count Directories In Directory',
    nouns: ['directory', 'directories'],
    description: 'directories',
    kind: 'directory',
  },
];

const ARGUMENTS = ['path: str', 'pattern: str | None = None'] as const;
const PATTERN_DOC =
  'It does not look into subdirectories. ``pattern`` keeps only the names that match: see `Patterns`.';
const EXAMPLE_SETUP = 'Create File    shop/menu.txt\nCreate Directory    shop/menus';

export const listingKeywords = LISTINGS.flatMap(({ listName, countName, nouns, description, kind }) => {
  const counted = ({ length }: readonly string[]): string => `${length} ${nouns[length === 1 ? 0 : 1]}`;
  const select = (directory: string, pattern: string | null, context: KeywordContext): string[] =>
    sorted(
      listDirectory(directory, context)
        .filter((name) => !kind || kindOf(context.host, joinPath(directory, name)) === kind)
        // Some file systems store an accent apart from its letter.
        .map((name) => name.normalize())
        .filter((name) => !pattern || matchesGlob(name, pattern)),
    );
  return [
    keyword({
      name: listName,
      args: [...ARGUMENTS, 'absolute: bool = False'],
      doc:
        `Returns and logs the sorted names of the ${description} in a directory.\n\n` +
        `${PATTERN_DOC} With \`\`absolute\`\` it gives whole paths.`,
      example: `${EXAMPLE_SETUP}\n@{names} =    ${listName}    shop    menu*`,
      run({ path, pattern, absolute }, context) {
        const directory = absolutePath(context.host, path);
        const items = select(directory, pattern, context).map((name) => (absolute ? joinPath(directory, name) : name));
        context.log(`${counted(items)}:\n${items.join('\n')}`);
        return items;
      },
    }),
    keyword({
      name: countName,
      args: ARGUMENTS,
      doc: `Returns and logs the number of ${description} in a directory.\n\n${PATTERN_DOC}`,
      example: `${EXAMPLE_SETUP}\n\${count} =    ${countName}    shop`,
      run({ path, pattern }, context) {
        const names = select(absolutePath(context.host, path), pattern, context);
        context.log(`${counted(names)}.`);
        return BigInt(names.length);
      },
    }),
  ];
});

/** `directory` is absolute. */
export function listDirectory(directory: string, context: KeywordContext): string[] {
  context.log(`Listing contents of directory '${fileLink(directory)}'.`, 'HTML');
  if (kindOf(context.host, directory) !== 'directory')
    throw new KeywordFailure(`Directory '${directory}' does not exist.`);
  return context.host.files.list(directory);
}
