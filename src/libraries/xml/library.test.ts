import { describe, expect, test } from 'vitest';
import { runSuite, runTest } from '../../testing/run-suite';

const DOCUMENT = '<p k="1">Hot <b>tea</b> and <i>cake</i>!</p>';
const run = (body, library = 'XML') => runTest(`\${p} =    Parse XML    ${DOCUMENT}\n${body}`, { imports: [library] });
const lastMessage = ({ message, log }) => message || log.at(-1).replace(/^ *INFO: /, '');

test.each([
  ['Add Element    ${p}    <u/>    index=-1', '<p k="1">Hot <b>tea</b> and <u /><i>cake</i>!</p>'],
  ['Remove Elements    ${p}    *', '<p k="1">Hot  and !</p>'],
  ['Remove Element    ${p}    i    remove_tail=True', '<p k="1">Hot <b>tea</b> and </p>'],
  ['Clear Element    ${p}    b', '<p k="1">Hot <b /> and <i>cake</i>!</p>'],
  ['Set Elements Text    ${p}    tail=<    xpath=*', '<p k="1">Hot <b>tea</b>&lt;<i>cake</i>&lt;</p>'],
  ['Set Element Tag    ${p}    u    b', '<p k="1">Hot <u>tea</u> and <i>cake</i>!</p>'],
  ['Set Element Attribute    ${p}    k    "&', '<p k="&quot;&amp;">Hot <b>tea</b> and <i>cake</i>!</p>'],
  ['Remove Element Attributes    ${p}', '<p>Hot <b>tea</b> and <i>cake</i>!</p>'],
  ['${copy} =    Copy Element    ${p}\nClear Element    ${copy}    b', DOCUMENT],
  ['Evaluate    $p.remove($p[0])', '<p k="1">Hot <i>cake</i>!</p>'],
  ["Evaluate    $p.insert(0, $p.makeelement('u', {}))", '<p k="1">Hot <u /><b>tea</b> and <i>cake</i>!</p>'],
])('%s', async (step, expected) => {
  expect(lastMessage(await run(`${step}\nLog Element    \${p}`))).toBe(expected);
});

test.each([
  ['Get Element    ${p}    *', "Multiple elements (2) matching '*' found."],
  ['Element Should Not Exist    ${p}    b', "One element matching 'b' found."],
  ['Element Text Should Match    ${p}    T*    b', "'tea' does not match 'T*'"],
  ['Element Attribute Should Be    ${p}    x    None', 'None (None) != None (string)'],
  ['Element Should Not Have Attribute    ${p}    k', "Attribute 'k' exists and has value '1'."],
  ['Remove Element    ${p}', 'No xpath given.'],
  ['Remove Element    ${p}    .', 'Cannot remove root element.'],
  ['Evaluate Xpath    ${p}    1', "'Evaluate Xpath' keyword only works in lxml mode."],
  ['Parse XML    no.xml', "FileNotFoundError: [Errno 2] No such file or directory: 'no.xml'"],
  ['Parse XML    ${1}', 'TypeError: Expected XML as a string or bytes, or the path of a file, got integer.'],
  [
    'Call Method    ${p[0]}    append    ${p}',
    "Calling method 'append' failed: ValueError: cannot append parent to itself",
  ],
  ['Elements Should Be Equal    <a><b/><b>x</b></a>    <a><b/><b>y</b></a>', "Different text at 'a/b[2]': x != y"],
  ['Elements Should Match    <a k="12"/>    <a k="?"/>', "Different value for attribute 'k': '12' does not match '?'"],
])('%s fails', async (step, message) => expect(await run(step)).toMatchObject({ status: 'FAIL', message }));

test.each([
  ["$p.tail, $p.get('k'), $p.get('x', 0), $p.items()", "(None, '1', 0, [('k', '1')])"],
  ["len($p), bool($p[0]), $p[-1].tag, $p.findtext('i'), $p.find('u')", "(2, False, 'i', 'cake', None)"],
  ["[e.tag for e in $p.iter()], ''.join($p.itertext())", "(['p', 'b', 'i'], 'Hot tea and cake!')"],
])('an element answers %s', async (expression, expected) => {
  expect(lastMessage(await run(`Log    \${{ (${expression}) }}`))).toBe(expected);
});

describe('with lxml', () => {
  const LXML = 'XML    use_lxml=True';

  test('edits through full XPath, and knows parents', async () => {
    const body = "Remove Element    ${p}    //*[contains(text(), 'te')]\nLog    ${p[0].getparent().text}";
    expect(lastMessage(await run(body, LXML))).toBe('Hot  and ');
  });

  test('says when a match is no element', async () => {
    expect((await run('Get Element Text    ${p}    @k', LXML)).message).toBe(
      "TypeError: Xpath '@k' gave '1', which is not an element. Use 'Evaluate Xpath' to get it.",
    );
  });

  test('the library object tells the mode', async () => {
    expect(lastMessage(await run('${xml} =    Get Library Instance    XML\nLog    ${xml.lxml_etree}', LXML))).toBe(
      'True',
    );
  });
});

test.each([
  ['False', '', '<a xmlns="u"><b xmlns="">&#233;</b></a>'],
  ['False', 'keep_clark_notation=True', '<ns0:a xmlns:ns0="u"><b>&#233;</b></ns0:a>'],
  ['True', '', '<!DOCTYPE a>\n<p:a xmlns:p="u"><b>&#233;</b></p:a>'],
  ['True', 'strip_namespaces=True', '<!DOCTYPE a>\n<a><b>&#233;</b></a>'],
])('saves with use_lxml=%s %s', async (lxml, option, expected) => {
  const { host } = await runSuite(
    `*** Settings ***\nLibrary    XML    ${lxml}\n*** Test Cases ***\nSave\n` +
      `    \${a} =    Parse XML    in.xml    ${option}\n    Save XML    \${a}    out.xml    ASCII`,
    { files: { 'in.xml': '<!DOCTYPE a><p:a xmlns:p="u"><b>é</b></p:a>' } },
  );
  const saved = new TextDecoder().decode(host.files.read('/project/out.xml'));
  expect(saved).toBe(`<?xml version='1.0' encoding='ASCII'?>\n${expected}`);
});

test('a save that fails makes its file but empties none', async () => {
  const save = (name) => `    Run Keyword And Expect Error    LookupError: *    Save XML    <a/>    ${name}    nope\n`;
  const { host } = await runSuite(
    `*** Settings ***\nLibrary    XML\n*** Test Cases ***\nSave\n${save('old.xml')}${save('new.xml')}`,
    { files: { 'old.xml': '<old/>' } },
  );
  expect(['old', 'new'].map((name) => host.files.status(`/project/${name}.xml`)?.size)).toEqual([6, 0]);
});
