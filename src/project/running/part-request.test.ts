import { expect, test } from 'vitest';
import { runSuite } from '../../testing/run-suite';
import { toPartRequest } from './part-request';

const SUITE = `*** Test Cases ***
Twin    Pass Execution    first
Twin    Pass Execution    second
[a]*?.b    Pass Execution    glob
In \${TEMPDIR}    Pass Execution    variable
`;

async function messages(path, line, { commandLine = [], others = {} } = {}) {
  const files = { [path]: SUITE, ...others };
  const project = { files: new Map(Object.entries(files)), runSettings: { commandLine, environment: [] } };
  const { paths, options } = toPartRequest(project, { source: `/project/${path}`, line });
  const { tests } = await runSuite(SUITE, { files, paths, options });
  return tests.map(({ message }) => message);
}

test.each([
  [2, ['first']],
  [3, ['second']],
  [4, ['glob']],
  [5, ['variable']],
  [undefined, ['first', 'second', 'glob', 'variable']],
])('line %s', async (line, expected) => {
  expect(await messages('a.robot', line)).toEqual(expected);
});

test.each(['*.robot', 'a [1]/b?.robot', '_hidden.robot', '.a/b.robot', 'CVS/a.robot', 'A.B/Ä.ROBOT'])(
  'in the file %s',
  async (path) => expect(await messages(path, 3)).toEqual(['second']),
);

test("a folder's __init__ file applies, and a broken neighbour does not matter", async () => {
  const others = {
    'in/__init__.robot': '*** Settings ***\nSuite Setup    Fail    No',
    'in/b.robot': new Uint8Array([255]),
  };
  expect(await messages('in/a.robot', 2, { others })).toEqual(['Parent suite setup failed:\nNo']);
});

test("the project's own selection gives way, and its other options stay", async () => {
  const commandLine = ['-t', 'x', '-s', 'x', '-i', 'x', '-G', 'y', '--skip', 'y', 'suite.robot'];
  expect(await messages('a.robot', 2, { commandLine })).toEqual(["Test skipped using 'y' tag."]);
});
