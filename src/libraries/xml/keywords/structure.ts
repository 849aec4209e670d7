import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import type { Finder } from '../search/finder';
import { MENU, ONE_MATCH_DOC, RETURNS_ROOT_DOC, SOURCE, XPATH } from './arguments';

export function structureKeywords(finder: Finder): LibraryKeyword[] {
  return [
    keyword({
      name: 'Add Element',
      args: [SOURCE, 'element: Source', 'index: int | None = None', XPATH],
      doc:
        'Adds a copy of an element as a child of the one that the xpath matches.\n\n' +
        `It goes last, or to \`\`index\`\`: 0 is first, and a negative one counts from the end. ${RETURNS_ROOT_DOC}`,
      example: `\${menu} =    Add Element    ${MENU}    <coffee/>    index=0\nElement Should Exist    \${menu}    coffee`,
      run({ source, element, index, xpath }, { host }) {
        const root = finder.root(source, host);
        const parent = finder.element({ source: root, xpath }, host);
        parent.adopt(finder.root(element, host).clone(), index === null ? undefined : Number(index));
        return root;
      },
    }),
    keyword({
      name: 'Clear Element',
      args: [SOURCE, XPATH, 'clear_tail: bool = False'],
      doc:
        "Removes an element's text, attributes and children.\n\n" +
        `The text after it stays, unless \`\`clear_tail\`\` is true. ${ONE_MATCH_DOC} ${RETURNS_ROOT_DOC}`,
      example: `\${menu} =    Clear Element    ${MENU}\nElements Should Be Equal    \${menu}    <menu/>`,
      run({ source, xpath, clear_tail }, { host }) {
        const root = finder.root(source, host);
        const element = finder.element({ source: root, xpath }, host);
        const { tail } = element;
        element.clear();
        if (!clear_tail) element.tail = tail;
        return root;
      },
    }),
    keyword({
      name: 'Copy Element',
      args: [SOURCE, XPATH],
      doc: `Returns a copy of an element that can be changed without changing the original.\n\n${ONE_MATCH_DOC}`,
      example: `\${tea} =    Copy Element    ${MENU}    tea[1]\nSet Element Text    \${tea}    Matcha`,
      run: (target, { host }) => finder.element(target, host).clone(),
    }),
  ];
}
