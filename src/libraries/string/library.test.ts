import { expect, test } from 'vitest';
import { callKeyword } from '../../testing/call-keyword';
import { runTest } from '../../testing/run-suite';

test.each([
  ['Convert To Upper Case    straße', "'STRASSE'"],
  ['Convert To Upper Case    ${{bytes([228, 97])}}', "b'\\xe4A'"],
  ["Convert To Title Case    'twas an eBook, 2nd of them    exclude=a., of", '"\'Twas an eBook, 2Nd of Them"'],
  ['Should Be Lower Case    123', "FAIL: '123' is not lower case."],
  ['Should Be Upper Case    ${{bytes([228, 65])}}', 'None'],
  ['Should Be Title Case    Green tea', "FAIL: 'Green tea' is not title case."],
  ['Split String    a,,b    ,', "['a', '', 'b']"],
  ['Split String    ${{bytes([97, 160, 98, 32, 99])}}', "[b'a\\xa0b', b'c']"],
  ['Split String From Right    a b c    max_split=1', "['a b', 'c']"],
  ['Split String To Characters    a😀', "['a', '😀']"],
  ['Get Substring    😀ab    1    -1', "'a'"],
  ['Fetch From Right    xaaa    aa', "'a'"],
  ['Fetch From Left    tea    ${EMPTY}', 'FAIL: ValueError: empty separator'],
  ['Strip String    -a-    LEFT    -', "'a-'"],
  ['Encode String To Bytes    né    ascii    replace', "b'n?'"],
  ['Should Be String    ${1.5}', 'FAIL: 1.5 is float, not a string.'],
  ['Should Not Be String    a', "FAIL: 'a' is a string."],
  ['Should Be Byte String    a    Own', 'FAIL: Own'],
  ['Format String    template={} {template}    a    template=b', "'template=a b'"],
  ["Format String    ${{b'{}-{x}'}}    ${{b'a'}}    x=${1}", "b'a-1'"],
  ['Format String    {missing}', "FAIL: KeyError: 'missing'"],
  ['Get Line    a\\r\\nb    -1', "'b'"],
  ['Get Line    a    1', 'FAIL: IndexError: list index out of range'],
  ['Get Line Count    ${{bytes([97, 12, 98])}}', '1'],
  ['Get Lines Containing String    Straße\\nway    SS    ignore_case=True', "'Straße'"],
  ['Get Lines Matching Pattern    ab\\nabc\\nac    a?', "'ab\\nac'"],
  ['Get Lines Matching Regexp    ab\\na\\nb    a|b', "'a\\nb'"],
  ['Get Regexp Matches    ab a    (a)(?P<rest>b)?    1    rest', "[('a', 'b'), ('a', None)]"],
  ['Get Regexp Matches    a    a    1', 'FAIL: IndexError: no such group'],
  ['Replace String    a.b    .    $&', "'a$&b'"],
  ['Replace String Using Regexp    aAa    a    -    2    flags=I', "'--a'"],
  ['Replace String Using Regexp    a    a    -    0', "'a'"],
  ["Remove String    ${{b'abc'}}    b    ac", "b''"],
  ['Generate Random String    3-3    😀', "'😀😀😀'"],
  ['Generate Random String    3-', "FAIL: ValueError: Cannot convert 'length' argument '3-' to an integer."],
  [
    'Generate Random String    99999999999',
    'FAIL: MemoryError: The collection would exceed the limit of 10,000,000 items.',
  ],
])('%s gives %s', async (call, outcome) => {
  expect((await callKeyword('String', call)).outcome).toBe(outcome);
});

test.each([
  ['Get Line Count    a', ['INFO: 1 lines.']],
  ['Split To Lines    a', ['INFO: 1 line returned.']],
  ['Get Lines Containing String    a\\nb    a', ['INFO: 1 out of 2 lines matched.']],
  [
    'Split String    a    ${EMPTY}',
    ["WARN: Using an empty string as a value with argument 'separator' is deprecated. Use 'None' instead."],
  ],
])('%s logs %j', async (call, messages) => {
  expect((await callKeyword('String', call)).messages).toEqual(messages);
});

test('Format String reads a template file, and its name stays text in the log', async () => {
  const files = { '<a>.txt': 'Hé {}\r\n' };
  const { outcome, messages } = await callKeyword('String', 'Format String    ${CURDIR}/<a>.txt    Bo', { files });
  expect(outcome).toBe("'Hé Bo\\n'");
  expect(messages[0]).toMatch(/^INFO html: Reading template from file <a href="(\S*\/&lt;a&gt;\.txt)">\1<\/a>\.$/);
});

test('a seed gives the random string that it gives in Python', async () => {
  const body = 'Evaluate    random.seed(7)\n${text} =    Generate Random String    5-9\nFail    ${text}';
  expect((await runTest(body, { imports: ['String'] })).message).toBe('8jzPde0');
});
