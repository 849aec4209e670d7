import { expect, test } from 'vitest';
import { runTest } from '../../testing/run-suite';

async function run(body, ...answers) {
  const asked = [];
  const ask = async (question) => answers[asked.push(question) - 1];
  return { ...(await runTest(body, { imports: ['Dialogs'], host: { ask } })), asked };
}

test.each([
  ['Get Value From User    M    x    hidden=yes', { kind: 'text', initial: 'x', hidden: true }, 'y', 'y'],
  ['Get Value From User    M', { kind: 'text', initial: '', hidden: false }, '', ''],
  [
    'Get Selection From User    M    a    b    default=2',
    { kind: 'choice', options: ['a', 'b'], initial: 'b' },
    'a',
    'a',
  ],
  [
    'Get Selection From User    M    2    1    default=1',
    { kind: 'choice', options: ['2', '1'], initial: '1' },
    '2',
    '2',
  ],
  ['Get Selections From User    M    a', { kind: 'choices', options: ['a'] }, [], '[]'],
  ['Pause Execution    M', { kind: 'pause' }, undefined, 'None'],
  ['Execute Manual Step    M', { kind: 'verdict' }, true, 'None'],
])('%s', async (step, question, answer, shown) => {
  const { asked, log } = await run(`\${answer} =    ${step}`, answer);
  expect(asked).toEqual([{ message: 'M', ...question }]);
  expect(log.at(-1)).toBe(`  INFO: \${answer} = ${shown}`);
});

test('a failed step asks for its message', async () => {
  const { asked, message } = await run('Execute Manual Step    M    Faint', false, 'Blank');
  expect(asked[1]).toEqual({ kind: 'text', message: 'Give error message:', initial: 'Faint', hidden: false });
  expect(message).toBe('Blank');
});

test.each([
  ['Get Value From User    M', 'No value provided by user.'],
  ['Execute Manual Step    M', 'No value provided by user.'],
  ['Get Selection From User    M    a    default=b', "ValueError: Invalid default value 'b'."],
  ['Get Selection From User    M    a    default=${0}', 'ValueError: Default value index is out of bounds.'],
])('%s fails', async (step, message) => expect(await run(step)).toMatchObject({ status: 'FAIL', message }));

test('fails where nobody can answer', async () => {
  const { message } = await runTest('Pause Execution', { imports: ['Dialogs'] });
  expect(message).toBe('Dialogs cannot be shown, because this run has nobody to answer them.');
});
