import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { KeywordFailure } from '../../../engine/running/failure';
import { str } from '../../../values/repr';
import { robotTypeName } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import type { Finder } from '../search/finder';
import { checkEqual, checkMatch } from '../text-checks';
import { MENU, MESSAGE, MESSAGE_DOC, ONE_MATCH_DOC, SOURCE, XPATH } from './arguments';

export function attributeKeywords(finder: Finder): LibraryKeyword[] {
  return [
    keyword({
      name: 'Get Element Attribute',
      args: [SOURCE, 'name: str', XPATH, 'default: object = None'],
      doc: `Returns the value of an attribute, or \`\`default\`\` if the element does not have it.\n\n${ONE_MATCH_DOC}`,
      example: `\${price} =    Get Element Attribute    ${MENU}    price    xpath=tea[1]\nShould Be Equal    \${price}    3`,
      run: (args, { host }) => finder.element(args, host).attrib.get(args.name) ?? args.default,
    }),
    keyword({
      name: 'Get Element Attributes',
      args: [SOURCE, XPATH],
      doc: `Returns an element's attributes as a dictionary.\n\nChanging it leaves the element as it is. ${ONE_MATCH_DOC}`,
      example:
        '&{attributes} =    Get Element Attributes    <tea price="3"/>\nShould Be Equal    ${attributes}[price]    3',
      run: (target, { host }) => finder.element(target, host).attrib.copy(),
    }),
    keyword({
      name: 'Element Attribute Should Be',
      args: [SOURCE, 'name: str', 'expected: str | None', XPATH, MESSAGE],
      doc: `Fails unless an attribute has the expected value.\n\nA missing attribute equals \`\`\${None}\`\`. ${MESSAGE_DOC}`,
      example: `Element Attribute Should Be    ${MENU}    price    4    xpath=tea[2]`,
      run(args, { host }) {
        const actual = finder.element(args, host).attrib.get(args.name) ?? null;
        if (actual === args.expected) return;
        const problem = checkEqual(str(actual), str(args.expected)) ?? `${typed(actual)} != ${typed(args.expected)}`;
        throw new KeywordFailure(args.message || problem);
      },
    }),
    keyword({
      name: 'Element Attribute Should Match',
      args: [SOURCE, 'name: str', 'pattern: str', XPATH, MESSAGE],
      doc: `Fails unless an attribute exists and matches a pattern.\n\nSee \`Patterns\`. ${MESSAGE_DOC}`,
      example: 'Element Attribute Should Match    <order id="A-17"/>    id    A-*',
      run(args, { host }) {
        const actual = finder.element(args, host).attrib.get(args.name);
        if (actual === undefined) throw new KeywordFailure(`Attribute '${args.name}' does not exist.`);
        const problem = checkMatch(str(actual), args.pattern);
        if (problem) throw new KeywordFailure(args.message || problem);
      },
    }),
    keyword({
      name: 'Element Should Not Have Attribute',
      args: [SOURCE, 'name: str', XPATH, MESSAGE],
      doc: `Fails if an element has the attribute, even an empty one.\n\n${MESSAGE_DOC}`,
      example: `Element Should Not Have Attribute    ${MENU}    price    xpath=cake`,
      run(args, { host }) {
        const actual = finder.element(args, host).attrib.get(args.name);
        if (actual !== undefined)
          throw new KeywordFailure(args.message || `Attribute '${args.name}' exists and has value '${str(actual)}'.`);
      },
    }),
  ];
}

function typed(value: Value): string {
  return `${str(value)} (${robotTypeName(value)})`;
}
