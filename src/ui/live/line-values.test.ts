import { expect, it } from 'vitest';
import { ResultStore } from '../../results/store/result-store';
import { runSuite } from '../../testing/run-suite';
import { lineValues, summaryOf } from './line-values';

it.each([
  ['${a}    ${b} =    Create List    1    2', ['${a} = 1  ·  ${b} = 2']],
  ['Log    one\\ntwo\nLog    hidden    DEBUG\nFail    Not a value', ['one ↵ two']],
  ['FOR    ${i}    IN RANGE    3\n    Log    same\nEND', ['${i} = 0 | 1 | 2', 'same (3 times)']],
  ['FOR    ${i}    IN RANGE    1000\n    No Operation\nEND', ['${i} = … | 996 | 997 | 998 | 999 (1,000 times)']],
  [
    'FOR    ${i}    IN    a    b\n    Log    A rather long message: ${i}\nEND',
    ['${i} = a | b', '… | A rather long message: b (2 times)'],
  ],
  ['FOR    ${i}    IN    @{EMPTY}\n    Log    never\nEND', []],
  ["VAR    ${d}    ${{{'a': {}}}}\n${d}[a][b] =    Set Variable    1", ["${d} = {'a': {}}", '${d}[a][b] = 1']],
  [`Log    \\\${a}${'[0]'.repeat(60)}`, [`\${a}${'[0]'.repeat(60)}`]],
  ['VAR    ${s: Secret}    %{NONE=hush}', ['${s} = <secret>']],
])('shows for %j', async (body, expected) => {
  const store = new ResultStore();
  await runSuite(`*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}`, { onEvent: store.add });
  const lines = lineValues(store).get('/project/suite.robot') ?? [];
  expect([...lines].map(([, values]) => summaryOf(values))).toEqual(expected);
});
