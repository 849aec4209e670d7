import type { KeywordContext } from '../../../engine/keywords/context';
import { keyword } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { KeywordFailure } from '../../../engine/running/failure';
import { plural } from '../../../text/wording';
import { describeMatches, type Finder, type Target } from '../search/finder';
import { MENU, MESSAGE, MESSAGE_DOC, ONE_MATCH_DOC, SOURCE, XPATH } from './arguments';

export function findingKeywords(finder: Finder): LibraryKeyword[] {
  function loggedCount(target: Target, context: KeywordContext): number {
    const count = finder.matches(target, context.host).length;
    context.log(`${count} element${plural(count)} matched '${target.xpath}'.`);
    return count;
  }

  return [
    keyword({
      name: 'Get Element',
      args: [SOURCE, XPATH],
      doc: 'Returns the one element that the xpath matches.\n\nIt fails if there is none, or more than one.',
      example: `\${tea} =    Get Element    ${MENU}    tea[2]\nShould Be Equal    \${tea.text}    Assam`,
      run: (target, { host }) => finder.match(target, host),
    }),
    keyword({
      name: 'Get Elements',
      args: [SOURCE, 'xpath: str'],
      doc: 'Returns a list of the elements that the xpath matches.\n\nThe list is empty if there are none.',
      example: `@{teas} =    Get Elements    ${MENU}    tea\nLength Should Be    \${teas}    2`,
      run: (target, { host }) => finder.matches(target, host),
    }),
    keyword({
      name: 'Get Child Elements',
      args: [SOURCE, XPATH],
      doc: `Returns a list of the elements directly inside an element.\n\n${ONE_MATCH_DOC}`,
      example: `@{items} =    Get Child Elements    ${MENU}\nLength Should Be    \${items}    3`,
      run: (target, { host }) => [...finder.element(target, host).children],
    }),
    keyword({
      name: 'Get Element Count',
      args: [SOURCE, XPATH],
      doc: 'Returns and logs the number of elements that the xpath matches.',
      example: `\${count} =    Get Element Count    ${MENU}    tea\nShould Be Equal    \${count}    \${2}`,
      run: (target, context) => BigInt(loggedCount(target, context)),
    }),
    keyword({
      name: 'Element Should Exist',
      args: [SOURCE, XPATH, MESSAGE],
      doc: `Fails unless the xpath matches at least one element.\n\n${MESSAGE_DOC}`,
      example: `Element Should Exist    ${MENU}    cake`,
      run(args, context) {
        if (loggedCount(args, context) === 0) throw new KeywordFailure(args.message || describeMatches(0, args.xpath));
      },
    }),
    keyword({
      name: 'Element Should Not Exist',
      args: [SOURCE, XPATH, MESSAGE],
      doc: `Fails if the xpath matches any element.\n\n${MESSAGE_DOC}`,
      example: `Element Should Not Exist    ${MENU}    coffee`,
      run(args, context) {
        const count = loggedCount(args, context);
        if (count > 0) throw new KeywordFailure(args.message || describeMatches(count, args.xpath));
      },
    }),
    keyword({
      name: 'Evaluate Xpath',
      args: [SOURCE, 'expression: str', 'context: str = .'],
      doc:
        'Returns the value of any XPath 1.0 expression.\n\n' +
        'The value is a float, a string, a Boolean, or a list of elements and strings. ``context`` is the xpath of ' +
        'the element that the expression starts from. The library must be imported with ``use_lxml=True``.',
      example:
        '*** Settings ***\nLibrary    XML    use_lxml=True    AS    FullXML\n\n*** Test Cases ***\nTotal\n' +
        `    \${total} =    FullXML.Evaluate Xpath    ${MENU}    sum(tea/@price)\n    Should Be Equal    \${total}    \${7}`,
      run({ source, expression, context }, { host }) {
        if (!finder.lxml) throw new KeywordFailure("'Evaluate Xpath' keyword only works in lxml mode.");
        return finder.evaluate(finder.element({ source, xpath: context }, host), expression, host);
      },
    }),
  ];
}
