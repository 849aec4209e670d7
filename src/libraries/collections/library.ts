import { standardLibrary } from '../../engine/keywords/declare';
import { changingDictionaryKeywords } from './changing-dictionaries';
import { changingListKeywords } from './changing-lists';
import { checkingDictionaryKeywords } from './checking-dictionaries';
import { checkingListKeywords } from './checking-lists';
import { comparingDictionaryKeywords } from './comparing-dictionaries';
import { comparingListKeywords } from './comparing-lists';
import { matchingKeywords } from './matching';
import { readingDictionaryKeywords } from './reading-dictionaries';
import { readingListKeywords } from './reading-lists';

const INTRODUCTION = `Keywords for changing, reading and checking lists and dictionaries.

Make the collections themselves with \`\`VAR\`\`, and pass them whole, as \`\`\${items}\`\` and not as \`\`@{items}\`\`.
A Python literal such as \`\`['tea', 'milk']\`\` works as an argument too.

= Changing in place =

Keywords such as \`Append To List\` and \`Set To Dictionary\` change the collection that you give them, and also return
it. A tuple or a read-only mapping cannot change, so they work on a copy: keep the return value.

= Indices =

The first item has the index 0, and negative indices count from the end: -1 is the last item. A range includes its
\`\`start\`\` and stops just before its \`\`end\`\`.

= Ignoring case =

\`\`ignore_case=True\`\` makes a check overlook the case of strings and bytes, however deeply they are nested. With
dictionaries, \`\`ignore_case=keys\`\` and \`\`ignore_case=values\`\` limit that to one side of each item.`;

export const collections = standardLibrary({
  name: 'Collections',
  args: [],
  doc: INTRODUCTION,
  keywords: () => [
    ...changingDictionaryKeywords,
    ...changingListKeywords,
    ...checkingDictionaryKeywords,
    ...checkingListKeywords,
    ...comparingDictionaryKeywords,
    ...comparingListKeywords,
    ...matchingKeywords,
    ...readingDictionaryKeywords,
    ...readingListKeywords,
  ],
});
