import { standardLibrary } from '../../engine/keywords/declare';
import { attributeKeywords } from './keywords/attributes';
import { comparingKeywords } from './keywords/comparing';
import { documentKeywords } from './keywords/documents';
import { editingKeywords } from './keywords/editing';
import { findingKeywords } from './keywords/finding';
import { structureKeywords } from './keywords/structure';
import { textKeywords } from './keywords/texts';
import { Finder } from './search/finder';

const INTRODUCTION = `Keywords for reading, checking and changing XML documents.

= Sources =

A \`\`source\`\` is XML as a string or bytes, the path of a file, or an element that another keyword returned. Text and
files are parsed again on every call, so use \`Parse XML\` once when you need a document often.

Entities that a document defines are expanded, up to 8 million characters or a hundred times the document's size.
External entities and DTDs are never read.

= Finding elements =

An \`\`xpath\`\` starts from the source element.

| =Xpath= | =Matches= |
| \`\`.\`\` | The element itself |
| \`\`tea\`\`, \`\`drinks/tea\`\` | Its children of that name, or theirs |
| \`\`*\`\` | Any child |
| \`\`.//tea\`\` | Descendants at any depth |
| \`\`tea/..\`\` | The parent |
| \`\`tea[@price]\`\`, \`\`tea[@price="3"]\`\` | Those that have the attribute, or that value in it |
| \`\`tea[origin]\`\`, \`\`tea[origin="India"]\`\` | Those that have the child, or that text in it |
| \`\`tea[.="Assam"]\`\` | Those that have that text |
| \`\`tea[1]\`\`, \`\`tea[last()]\`\`, \`\`tea[last()-1]\`\` | By position, counted from 1 |

Import the library with \`\`use_lxml=True\`\` for all of XPath 1.0 and for \`Evaluate Xpath\`.

= Elements =

An element has the API of Python's ElementTree, as in \`\`\${element.tag}\`\` and \`\`\${element.attrib}[price]\`\`. Its
\`\`text\`\` is what stands before its first child, and its \`\`tail\`\` is what follows its end tag. In
\`\`<p>Hot <b>tea</b> today</p>\`\`, "Hot " is the text of \`\`p\`\` and " today" is the tail of \`\`b\`\`.

= Changing a document =

Keywords change an element in place and return the source's root. A file changes only with \`Save XML\`. An element that
your own Python code made is copied first, so go on with the element that the keyword returns.

= Namespaces =

By default namespaces are moved out of tag names into \`\`xmlns\`\` attributes, so an xpath needs no prefixes and a saved
document means the same as the original. \`Parse XML\` has two other ways: \`\`strip_namespaces\`\` forgets them, and
\`\`keep_clark_notation\`\` keeps names such as \`\`{http://example.com}tea\`\`. An attribute with a prefix always has that
long form.

= Patterns =

In a pattern \`\`*\`\` matches any text, \`\`?\`\` one character, \`\`[a-z]\`\` one of those characters and \`\`[!a-z]\`\` any other one.
Case counts, and the whole text must match.`;

const FAMILIES = [
  attributeKeywords,
  comparingKeywords,
  documentKeywords,
  editingKeywords,
  findingKeywords,
  structureKeywords,
  textKeywords,
];

export const xml = standardLibrary({
  name: 'XML',
  args: ['use_lxml: bool = False'],
  doc: INTRODUCTION,
  attributes: ({ use_lxml }) => new Map([['lxml_etree', use_lxml]]),
  keywords({ use_lxml }) {
    const finder = new Finder(use_lxml);
    return FAMILIES.flatMap((family) => family(finder));
  },
});
