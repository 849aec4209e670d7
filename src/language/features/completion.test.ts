import { expect, it } from 'vitest';
import { applyEdits, inTest, open, PATH, section } from '../fixtures/editing';

const OTHERS = {
  'lib/shop.resource': section(
    'Keywords',
    'Pay',
    '    Log    a',
    'Hidden',
    '    [Tags]    robot:private',
    '    Log    a',
  ),
  'data.yaml': 'a: 1',
};
const IMPORT = section('Settings', 'Resource    lib/shop.resource');

async function labels(marked) {
  const { service, at } = await open(marked, OTHERS);
  return service.completions(PATH, at).map(({ label }) => label);
}

it.each([
  ['*** Te¦', '*** Test Cases ***', '*** Test Cases ***'],
  ['Language: fi\n*¦', '*** Testit ***', 'Language: fi\n*** Testit ***'],
  [section('Settings', 'Sui¦'), 'Suite Setup', section('Settings', 'Suite Setup    ')],
  [section('Settings', 'Library    Co¦'), 'Collections', section('Settings', 'Library    Collections')],
  [section('Settings', 'Resource    ¦'), 'lib/shop.resource', IMPORT],
  [section('Settings', 'Test Setup    No O¦'), 'No Operation', section('Settings', 'Test Setup    No Operation')],
  [inTest('[Te¦]'), '[Teardown]', inTest('[Teardown]    ')],
  [inTest('Should ¦'), 'Should Be True', inTest('Should Be True')],
  [inTest('Given no op¦'), 'No Operation', inTest('Given No Operation')],
  [inTest('${a} =    ¦'), 'Get Time', inTest('${a} =    Get Time')],
  [inTest('IF    True    Lo¦'), 'Log', inTest('IF    True    Log')],
  [inTest('Run Keywords    Log    a    AND    Lo¦'), 'Log', inTest('Run Keywords    Log    a    AND    Log')],
  [inTest('FOR    ${a}    I¦'), 'IN RANGE', inTest('FOR    ${a}    IN RANGE    ')],
  [inTest('Split S¦'), 'Split String', section('Settings', 'Library    String', '') + inTest('Split String')],
  [inTest('Log    a', '...    le¦'), 'level=', inTest('Log    a', '...    level=')],
  [inTest('Log    a    level=W¦'), 'WARN', inTest('Log    a    level=WARN')],
  [
    inTest('VAR    ${my name}    a', 'Log    hi ${m¦} there'),
    '${my name}',
    inTest('VAR    ${my name}    a', 'Log    hi ${my name} there'),
  ],
  [
    inTest('VAR    ${my name}    a', 'IF    $m¦ > 1'),
    '$my_name',
    inTest('VAR    ${my name}    a', 'IF    $my_name > 1'),
  ],
])('in %j, picking %s', async (marked, label, expected) => {
  const { service, text, at } = await open(marked, OTHERS);
  const item = service.completions(PATH, at).find((candidate) => candidate.label === label);
  expect(applyEdits(text, [...(item.extraEdits ?? []), item])).toBe(expected);
});

it("offers only an owner's public keywords after its name", async () => {
  expect(await labels(IMPORT + inTest('shop.¦'))).toEqual(['Pay']);
});

it('leaves out arguments that are given, variables of other tests, and everything in a comment', async () => {
  expect(await labels(inTest('Should Be True    msg=a    ¦'))).toEqual(['condition=']);
  expect(await labels(inTest('VAR    ${mine}    1') + inTest('Log    ${¦'))).not.toContain('${mine}');
  expect(await labels(inTest('# Lo¦'))).toEqual([]);
});

it('makes snippets of blocks and of embedded arguments', async () => {
  const { service, at } = await open(
    inTest('¦') + section('Keywords', 'Pay ${sum:\\d+} $ to ${who}', '    No Operation'),
  );
  const texts = service.completions(PATH, at).flatMap(({ snippet, text }) => (snippet ? [text] : []));
  expect(texts).toContain('Pay ${1:sum} \\$ to ${2:who}');
  expect(texts).toContain('IF    ${1:condition}\n    $0\nEND');
});

it('describes a completion', async () => {
  const { service } = await open('');
  expect(service.describeCompletion(PATH, 'Get Length', 'BuiltIn')).toMatchObject({
    origin: 'BuiltIn',
    signature: expect.stringMatching(/^Get Length {4}item/),
  });
});
