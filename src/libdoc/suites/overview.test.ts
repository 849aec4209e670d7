import { expect, test } from 'vitest';
import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import { memoryHost } from '../../testing/memory-host';
import { overviewOfPaths } from './overview';
import { countOf, wordsOf } from './wording';

const BODY = `\${a} =    Get File    \${CURDIR}/a
FOR    \${i}    IN ENUMERATE    a    start=1
    IF    $i
        BREAK
    ELSE
        VAR    \${b}    1    scope=TEST
    END
END
WHILE    True    limit=2
    TRY
        CONTINUE
    EXCEPT    a*    type=GLOB    AS    \${e}
        GROUP    Tidy
            Log    1
        END
    END
END`;

const FILES = {
  '__init__.robot':
    '*** Settings ***\nDocumentation    *All*\nMetadata    By    Aino\nSuite Setup    Open\nTest Tags    shop',
  'pay.robot': `*** Test Cases ***\nPay\n    [Documentation]    _Pays_.\n    [Teardown]    Close    now\n${BODY.replace(/^/gm, '    ')}\nOther\n    [Tags]    slow\n    [Setup]    NONE\n    Go`,
};
const overview = (options) =>
  overviewOfPaths(['.'], { ...DEFAULT_RUN_OPTIONS, ...options }, memoryHost(FILES), () => undefined);
const textOf = (lines) =>
  wordsOf(lines)
    .map(({ text }) => text)
    .join('');

test('suites and tests have their documentation, tags and steps', () => {
  const [top, pay] = overview();
  expect([top.html, top.metadata, textOf(top.fixtures), countOf(top)]).toEqual([
    '<p><b>All</b></p>',
    [['By', '<p>Aino</p>']],
    'Suite Setup    Open',
    '2 tests',
  ]);
  expect(pay).toMatchObject({
    fullName: 'Project.Pay',
    tests: [{ summary: 'Pays.', tags: ['shop'] }, { tags: ['shop', 'slow'] }],
  });
  expect(pay.tests.map(({ steps }) => textOf(steps))).toEqual([`${BODY}\nTeardown    Close    now`, 'Go']);
});

test('tests are selected as in a run', () => {
  expect(overview({ include: ['slow'] }).map(countOf)).toEqual(['1 test', '1 test']);
  expect(() => overview({ tests: ['none'] })).toThrow("contains no tests matching name 'none'");
});
