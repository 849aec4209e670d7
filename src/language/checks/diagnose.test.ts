import { expect, it } from 'vitest';
import { inTest, open, PATH, section } from '../fixtures/editing';

async function report(text, others, options) {
  const { service } = await open(text, others, options);
  await service.prepare();
  return service
    .diagnostics(PATH)
    .map(
      ({ range: { start }, severity, message }) =>
        `${start.line}:${start.column} ${severity} ${message.split('\n')[0]}`,
    );
}

const GREET = section('Keywords', 'Greet', '    [Arguments]    ${who}    ${times: int}=1', '    Log    ${who}');

it.each([
  [inTest('Greet') + GREET, "3:5 error Keyword 'Greet' expected 1 to 2 arguments, got 0."],
  [
    inTest('Greet    a    many') + GREET,
    "3:19 error ValueError: Argument 'times' got value 'many' that cannot be converted to integer.",
  ],
  [inTest('Greet    who=a    b') + GREET, "3:5 error Keyword 'Greet' got positional argument after named arguments."],
  [inTest('Run Keywords    Greet    a    AND    Zzz') + GREET, "3:42 error No keyword with name 'Zzz' found."],
  [
    inTest('[Template]    Greet', 'a', 'a    1    b') + GREET,
    "5:5 error Keyword 'Greet' expected 1 to 2 arguments, got 3.",
  ],
  [inTest('[Teardown]    Zzz', 'No Operation'), "3:19 error No keyword with name 'Zzz' found."],
  [inTest('Log    ${later}', 'VAR    ${later}    1'), "3:12 error Variable '${later}' not found."],
  [inTest('Log    ${{ $zzz }}'), "3:16 error Variable '$zzz' not found."],
  [inTest('Log    ${BROWSER}'), "3:12 warning Variable '${BROWSER}' not found."],
  [inTest('Log    ${oops'), "3:12 error Variable '${oops' was not closed properly."],
  [inTest('Run Keyword And Expect Error    *    Zzz'), "3:42 warning No keyword with name 'Zzz' found."],
  [inTest('IF    True', '    Log    a', 'ELSE', 'END'), '5:5 error ELSE branch cannot be empty.'],
  [inTest('BREAK'), '3:5 error BREAK is not allowed in this context.'],
  [inTest('No Operation') + inTest('No Operation'), "5:1 warning Multiple tests with name 'Example' in this file."],
  [GREET + GREET, "6:1 error Creating keyword 'Greet' failed: Keyword with same name defined multiple times."],
  [
    section('Variables', '${A}    1', '${a}    2'),
    "3:1 warning Variable '${a}' is already defined in this file. Only the first value is used.",
  ],
  [
    section('Settings', 'Resource    gone.resource') + inTest('From It'),
    "2:13 error Resource file 'gone.resource' does not exist.",
  ],
  [
    inTest('Old') + section('Keywords', 'Old', '    [Documentation]    *DEPRECATED* Use New.', '    No Operation'),
    "3:5 warning Keyword 'Old' is deprecated. Use New.",
  ],
])('reports just the fault in %j', async (text, expected) => {
  expect(await report(text)).toEqual([expected]);
});

it.each([
  section('Settings', 'Library    Shop.py') + inTest('Anything At All    ${from_python}'),
  section('Settings', 'Resource    ${EXECDIR}/x.resource') + inTest('Anything At All'),
  inTest('Import Library    String', 'Convert To Upper Case    a'),
  inTest(
    'Run Keyword    ${TEST_NAME}    a',
    'Comment    ${nothing} ${open',
    'Log    %{HOME} ${1_000} ${0x1F} ${-1.5} ${SPACE * 2}',
  ),
  inTest('Prepare', 'Log    ${made} ${too}') +
    section('Keywords', 'Prepare', '    Set Test Variable    $made    1', '    VAR    ${too}    1    scope=SUITE'),
  inTest('VAR    ${x_${TEST_NAME}}    1', 'Log    ${x_Example}'),
  inTest('${a} =    Get Variable Value    ${maybe}', 'IF    $a    Log    ${maybe}'),
  inTest(
    'VAR    @{args}    a    a',
    'Should Be Equal    @{args}',
    'Should Be True    type($args) == list and [x == 1 for x in $args]',
  ),
  inTest("Should Be True    '“' != 'a'", 'Log    colour=red', 'Evaluate    tea == 1    namespace=${{ {"tea": 1} }}'),
  section('Test Cases', 'Log', '    No Operation', 'Sleep    No Operation'),
  section('Variables', '${ACTION}    Log', '@{CALL}    Log    hello'),
  'Language: Finnish\n*** Testit ***\nTesti\n    Oletetaan Log    hei\n',
])('raises no alarm in %j', async (text) => {
  expect(await report(text, { 'Shop.py': 'from elsewhere import *' })).toEqual([]);
});

it('follows resource files as they are added, changed and removed', async () => {
  const text = section('Settings', 'Resource    ${CURDIR}/lib/a.resource') + inTest('Greet    ${NAME}');
  const { service } = await open(text, {
    'lib/a.resource': section('Settings', 'Resource    ../b.resource'),
    'b.resource': GREET,
  });
  const codes = () => service.diagnostics(PATH).map(({ code }) => code);
  expect(codes()).toEqual(['undefined-variable']);
  service.setFile(
    '/project/b.resource',
    section('Variables', '${NAME}    x') + section('Settings', 'Resource    lib/a.resource'),
  );
  expect(codes()).toEqual(['unknown-keyword']);
  service.removeFile('/project/lib/a.resource');
  expect(codes()).toEqual(['import']);
});

it.each([
  ['BuiltIn().set_test_variable("${till}", 1)', ["5:20 error Variable '${zzz}' not found."]],
  ["BuiltIn().run_keyword('Set Suite Variable', '\\\\${till}', 1)", ["5:20 error Variable '${zzz}' not found."]],
  ['BuiltIn().set_global_variable(f"${{{name}}}", 1)', []],
  ['BuiltIn().set_global_variable("${%s}" % name, 1)', []],
])('knows what a library sets with %s', async (call, expected) => {
  const text = section('Settings', 'Library    Shop.py') + inTest('Log    ${till} ${zzz}');
  expect(await report(text, { 'Shop.py': `def open_till(name):\n    ${call}\n` })).toEqual(expected);
});

it('lets a resource file use what its importer has', async () => {
  const resource = section('Keywords', 'Shout', '    Convert To Upper Case    ${WORD}', '    Zzz');
  const suite =
    section('Settings', 'Library    String', 'Resource    a.resource') +
    section('Variables', '${WORD}    a') +
    inTest('Shout');
  const { service } = await open(suite, { 'a.resource': resource });
  expect(service.diagnostics('/project/a.resource')).toMatchObject([
    { severity: 'error', message: "No keyword with name 'Zzz' found." },
  ]);
});

it("leaves an initialization file's test setup to the suites that run it", async () => {
  const { service } = await open('', {
    '__init__.robot': section('Settings', 'Test Setup    Theirs    ${theirs}', 'Suite Setup    Zzz'),
  });
  expect(service.diagnostics('/project/__init__.robot')).toMatchObject([
    { message: "No keyword with name 'Zzz' found." },
  ]);
});

it('offers the full names of an ambiguous keyword, unless a search order settles it', async () => {
  const imports = section('Settings', 'Resource    a.resource', 'Resource    b.resource');
  const others = { 'a.resource': GREET, 'b.resource': GREET };
  const { service } = await open(imports + inTest('Greet    x'), others);
  expect(service.diagnostics(PATH)[0].fixes.map(({ title }) => title)).toEqual([
    "Change to 'a.Greet'",
    "Change to 'b.Greet'",
  ]);
  expect(await report(imports + inTest('Set Library Search Order    a', 'Greet    x'), others)).toEqual([]);
});

it('knows the names in data files and in the options of the run', async () => {
  const text = section('Settings', 'Variables    a.yaml') + inTest('Log    ${one} ${two} ${three} ${zzz}');
  const options = { variables: ['three: int:3'], variableFiles: ['b.json'], workingDirectory: '/project' };
  expect(await report(text, { 'a.yaml': 'one: 1', 'b.json': '{"two": 2}' }, options)).toEqual([
    "5:35 error Variable '${zzz}' not found.",
  ]);
});
