import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults, jumbleOf, mutationsOf, samplesOf } from '../testing/fuzzing';
import { runSuite } from '../testing/run-suite';
import { DataError } from './errors';

const CELLS = [
  ...'FOR|IN|IN RANGE|IN ZIP|IN ENUMERATE|IF|ELSE|ELSE IF|END|TRY|EXCEPT|AS|FINALLY|WHILE|GROUP|VAR|RETURN'.split('|'),
  ...'BREAK|CONTINUE|Log|Fail|Run Keywords|AND|Run Keyword If|Own|Own 1 b|Create List|Set Test Variable'.split('|'),
  ...'${a}|${a}=|@{b}|&{c}|${b}[0]|${c.k}|${a: int}|@{b: x}|${|${{|$a|${None}|${1e999}|@{EMPTY}|\\|...|#'.split('|'),
  ...'0|2|-1|1e999|nan|True|x=1|limit=2|limit=${b}|on_limit=pass|mode=longest|fill=|start=${c}|type=regexp|('.split(
    '|',
  ),
  ...'scope=suite|separator=${b}|[Arguments]|[Template]|[Setup]|[Teardown]|[Timeout]|[Tags]|[Documentation]'.split('|'),
  ...'Library|Resource|Variables|Test Template|Suite Setup|Test Timeout|Metadata|Name|XML|suite.robot'.split('|'),
];
const VARIABLE_PIECES = [
  ...'${ @{ &{ %{ ${{ }} { } } [ ] [0] [-1] [1:] [::0] [k] \\ a b c . : = * - 1 1e999 0x ( ) " $ \\x \\U00110000'.split(
    ' ',
  ),
  ...['${a}', '${b}', '${c}', ': int', ': list[', ' | ', ' ', '😀', '__proto__', 'constructor', '.__class__'],
];
const VARIABLES = '*** Variables ***\n${a}    1\n@{b}    x    ${2}\n&{c}    k=v\n';
const EXAMPLES = ['arguments', 'bdd', 'for', 'group', 'if', 'scopes', 'try', 'types', 'variables', 'while'].map(
  (name) =>
    readFileSync(
      new URL(`../project/examples/gallery/${name}/${name === 'bdd' ? 'stamps' : name}.robot`, import.meta.url),
      'utf8',
    ),
);
const FAILING_IN_PYTHON = ['${b}[::0]', '${${b}[::0]}', '-${{10**5000}}', '${{10**5000}}', '${b}[${{10**5000}}]'];
const MAX_EVENTS = 2000;

async function shownBy(text: string) {
  let count = 0;
  const { events } = await runSuite(text, {
    options: { logLevel: 'TRACE' },
    explain: true,
    onEvent: (_, stop) => ++count === MAX_EVENTS && stop(),
  });
  return events.map((event) => event.text ?? event.message ?? '');
}

test('a suite of any cells runs, or is refused with a reason', async () => {
  const row = fc.array(fc.constantFrom(...CELLS), { minLength: 1, maxLength: 5 }).map((cells) => cells.join('    '));
  const rows = (indent: string, maxLength: number) =>
    fc.array(row, { maxLength }).map((lines) => lines.map((line) => `${indent}${line}\n`).join(''));
  const suites = fc
    .tuple(rows('', 2), rows('    ', 4), fc.constantFrom('', '    Log    1\n    END\n'), rows('    ', 3))
    .map(
      ([settings, body, end, keyword]) =>
        `${VARIABLES}*** Settings ***\n${settings}*** Test Cases ***\nA\n${body}${end}B\n    Own\n*** Keywords ***\nOwn\n${keyword}`,
    );
  expect(await findFaults(samplesOf(suites, 200), shownBy, [DataError])).toEqual([]);
});

test('a damaged example runs, or is refused with a reason', async () => {
  const suites = mutationsOf(EXAMPLES, [...CELLS.map((cell) => `    ${cell}    `), ...VARIABLE_PIECES, '\n']);
  expect(await findFaults(samplesOf(suites, 50), shownBy, [DataError])).toEqual([]);
});

function shownFor(cell: string) {
  const settings = [
    'Documentation',
    'Metadata    a',
    'Test Tags',
    'Library',
    'Library    XML',
    'Resource',
    'Variables',
  ];
  const own = ['[Documentation]', '[Tags]', '[Timeout]', '[Setup]', '[Teardown]'].map(
    (name) => `    ${name}    ${cell}\n`,
  );
  return shownBy(`${VARIABLES}${cell}    1\n\${d}    ${cell}\n&{e}    ${cell}=${cell}
*** Settings ***\n${settings.map((name) => `${name}    ${cell}\n`).join('')}Suite Teardown    ${cell}
*** Test Cases ***
Argument ${cell}\n    Log Many    ${cell}
Assignment\n    ${cell}    Create List    1
VAR\n    VAR    ${cell}    1
Expression\n    Evaluate    ${cell}
Embedded\n    Own ${cell}
Settings\n${own.join('')}    No Operation
Keyword Settings\n    With Settings
*** Keywords ***
With Settings\n${own.join('')}    No Operation
Own ${cell}\n    [Arguments]    ${cell}\n    No Operation`);
}

test('any variable syntax is resolved, or fails with a reason, wherever it stands', async () => {
  const inner = jumbleOf(VARIABLE_PIECES, 4);
  const cells = fc.oneof(
    jumbleOf(VARIABLE_PIECES),
    fc.tuple(fc.constantFrom(...'$@&%'), inner, inner).map(([sign, name, rest]) => `${sign}{${name}}${rest}`),
  );
  expect(await findFaults([...FAILING_IN_PYTHON, ...samplesOf(cells, 100)], shownFor)).toEqual([]);
});
