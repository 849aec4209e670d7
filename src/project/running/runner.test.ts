import { expect, test, vi } from 'vitest';
import * as yaml from 'yaml';
import { ResultStore } from '../../results/store/result-store';
import { BatchDecoder } from '../../results/transfer/batch-decoder';
import type { Project } from '../project';
import type { Runner } from './protocol';
import { toRunMessage } from './run-message';
import { toRunRequest } from './run-request';
import { createRunner } from './runner';

/** Plays the page for one run. */
function runOn(runner: Runner, files: Record<string, string>, environment = []) {
  const project: Project = {
    name: '',
    files: new Map(Object.entries(files)),
    openFile: undefined,
    runSettings: { commandLine: [], environment },
  };
  const { port1, port2 } = new MessageChannel();
  const store = new ResultStore();
  const decoder = new BatchDecoder();
  runner.run(toRunRequest(project), port2);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      const message = toRunMessage(data);
      if (message.kind === 'events') decoder.decode(message.batch, store.add);
      else if (message.kind === 'request') port1.postMessage({ id: message.id, value: message.request.name });
      else resolve({ problem: message.problem, tests: store.tests.map((row) => [store.status(row), store.text(row)]) });
    };
  });
}

const suite = (...steps: string[]) => `*** Test Cases ***\nTest\n${steps.map((step) => `    ${step}\n`).join('')}`;

test('runs the project in /project, with its environment', async () => {
  const files = { 'tests/a.robot': suite('Sleep    1 ms', 'Fail    ${CURDIR} ${EXECDIR} ${TEMPDIR} %{STAGE}') };
  expect(await runOn(createRunner(vi.fn()), files, [['STAGE', 'test']])).toEqual({
    tests: [['FAIL', '/project/tests /project /tmp test']],
  });
});

test('says why there is nothing to run', async () => {
  expect(await runOn(createRunner(vi.fn()), {})).toEqual({
    problem: "Suite 'Project' contains no tests or tasks.",
    tests: [],
  });
});

test('asks the page for a package once, however many runs use it', async () => {
  const importSource = vi.fn(async () => yaml);
  const runner = createRunner(importSource);
  const files = { 'a.robot': `*** Settings ***\nVariables    a.yaml\n${suite('Fail    ${A}')}`, 'a.yaml': 'A: b' };
  await runOn(runner, files);
  expect(await runOn(runner, files)).toEqual({ tests: [['FAIL', 'b']] });
  expect(importSource.mock.calls).toEqual([['yaml']]);
});

test('Stop ends a sleep that is longer than any timer, and spares the next run', async () => {
  const runner = createRunner(vi.fn());
  const stopped = runOn(runner, { 'a.robot': suite('Sleep    100 days') });
  setTimeout(runner.stop, 20);
  expect(await stopped).toEqual({ tests: [['FAIL', 'Execution terminated by signal']] });
  expect(await runOn(runner, { 'a.robot': suite('No Operation') })).toEqual({ tests: [['PASS', '']] });
});
