import { expect, test } from 'vitest';
import { DEFAULT_RUN_SETTINGS } from '../../../project/project';
import { runSuite } from '../../../testing/run-suite';
import { collectOutcome } from './example-outcome';
import { toExampleRequest } from './example-request';

const KEYWORDS = '*** Keywords ***\nGreet\n    Log    Hello\n';
const project = {
  name: 'Mine',
  files: new Map([
    ['my  ${odd}.resource', KEYWORDS],
    ['jobs.robot', `*** Tasks ***\nOwn\n    Fail\n${KEYWORDS}`],
  ]),
  runSettings: { ...DEFAULT_RUN_SETTINGS, commandLine: ['--include', 'none', '--variable', 'WHO:Aino'] },
};

async function outcomeOf(page, code) {
  const { files, paths, options } = toExampleRequest(project, page, code);
  const { listener, outcome } = collectOutcome();
  const inProject = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path.slice('/project/'.length), text]),
  );
  await runSuite('', { files: inProject, paths, options, onEvent: listener });
  return outcome();
}

const STRING = { kind: 'standard', importName: 'String' };

test.each([
  [{ kind: 'resource', path: '/project/my  ${odd}.resource' }, 'Greet'],
  [{ kind: 'suite', path: '/project/jobs.robot' }, 'Greet'],
  [{ kind: 'suite', path: '/project/jobs.robot' }, '*** Tasks ***\nMine\n    Greet'],
  [STRING, 'Named\n    Log    Hello'],
  [STRING, '*** Variables ***\n${A}    Hello\n*** Test Cases ***\nT\n    Log    ${A}'],
])('an example of %j runs alone: %j', async (page, code) => {
  expect(await outcomeOf(page, code)).toEqual({ status: 'PASS', message: '', lines: ['Hello'] });
});

test("it has the project's variables, and tells why it failed", async () => {
  expect(await outcomeOf(STRING, '${a} =    Convert To Upper Case    ${WHO}\nFail    ${a}')).toEqual({
    status: 'FAIL',
    message: 'AINO',
    lines: ['${a} = AINO'],
  });
});

test('a long log is cut short', async () => {
  const { lines } = await outcomeOf(STRING, 'FOR    ${i}    IN RANGE    60\n    Log    ${i}\nEND');
  expect(lines.slice(49)).toEqual(['49', '… and 10 more']);
});
