import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { KeywordFailure } from '../../../engine/running/failure';
import type { Finder } from '../search/finder';
import { checkEqual, checkMatch, normalizeWhitespace } from '../text-checks';
import type { XmlElement } from '../tree/element';
import { textsOf } from '../tree/node';
import { MENU, MESSAGE, MESSAGE_DOC, NORMALIZE, NORMALIZE_DOC, ONE_MATCH_DOC, SOURCE, XPATH } from './arguments';

export function textKeywords(finder: Finder): LibraryKeyword[] {
  return [
    keyword({
      name: 'Get Element Text',
      args: [SOURCE, XPATH, NORMALIZE],
      doc: `Returns all the text inside an element, that of its descendants too.\n\n${ONE_MATCH_DOC} ${NORMALIZE_DOC}`,
      example: '${text} =    Get Element Text    <p>Hot <b>tea</b></p>\nShould Be Equal    ${text}    Hot tea',
      run: (args, { host }) => wholeText(finder.element(args, host), args.normalize_whitespace),
    }),
    keyword({
      name: 'Get Elements Texts',
      args: [SOURCE, 'xpath: str', NORMALIZE],
      doc: `Returns a list with the text of each element that the xpath matches.\n\n${NORMALIZE_DOC}`,
      example: `@{teas} =    Get Elements Texts    ${MENU}    tea\nShould Be Equal    \${teas}[0]    Sencha`,
      run: (args, { host }) => finder.elements(args, host).map((one) => wholeText(one, args.normalize_whitespace)),
    }),
    keyword({
      name: 'Element Text Should Be',
      args: [SOURCE, 'expected: str', XPATH, NORMALIZE, MESSAGE],
      doc: `Fails unless an element's text, as \`Get Element Text\` gives it, is the expected one.\n\n${MESSAGE_DOC}`,
      example: `Element Text Should Be    ${MENU}    Sencha    xpath=tea[1]`,
      run(args, { host }) {
        const problem = checkEqual(wholeText(finder.element(args, host), args.normalize_whitespace), args.expected);
        if (problem) throw new KeywordFailure(args.message || problem);
      },
    }),
    keyword({
      name: 'Element Text Should Match',
      args: [SOURCE, 'pattern: str', XPATH, NORMALIZE, MESSAGE],
      doc: `Fails unless an element's text, as \`Get Element Text\` gives it, matches a pattern.\n\nSee \`Patterns\`. ${MESSAGE_DOC}`,
      example: `Element Text Should Match    ${MENU}    Sen*    xpath=tea[1]`,
      run(args, { host }) {
        const problem = checkMatch(wholeText(finder.element(args, host), args.normalize_whitespace), args.pattern);
        if (problem) throw new KeywordFailure(args.message || problem);
      },
    }),
  ];
}

function wholeText(element: XmlElement, normalize: boolean): string {
  const text = element.children.length === 0 ? (element.text ?? '') : textsOf(element).join('');
  return normalize ? normalizeWhitespace(text) : text;
}
