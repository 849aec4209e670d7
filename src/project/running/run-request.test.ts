import { expect, test } from 'vitest';
import type { Project } from '../project';
import { toRunRequest } from './run-request';

function projectWith(commandLine: string[], environment: [string, string][] = []): Project {
  const files = new Map([['args.txt', '--include smoke\n']]);
  return { name: '', files, openFile: undefined, runSettings: { commandLine, environment } };
}

test('the whole project runs unless a path is given', () => {
  expect(toRunRequest(projectWith([]))).toMatchObject({
    files: { '/project/args.txt': '--include smoke\n' },
    paths: ['/project'],
  });
  expect(toRunRequest(projectWith(['tests'])).paths).toEqual(['tests']);
  expect(toRunRequest(projectWith(['tests']), ['a.robot']).paths).toEqual(['a.robot']);
});

test("options come from the project's argument files and ROBOT_OPTIONS too", () => {
  const { options } = toRunRequest(projectWith(['-A', 'args.txt'], [['ROBOT_OPTIONS', '--dryrun']]));
  expect(options).toMatchObject({ include: ['smoke'], dryRun: true });
});

test('extra arguments add to the options, but their tests replace those of the project', () => {
  const project = projectWith(['-t', 'own', '-v', 'A:1']);
  expect(toRunRequest(project, ['-v', 'B:2']).options).toMatchObject({ tests: ['own'], variables: ['A:1', 'B:2'] });
  expect(toRunRequest(project, ['-t', 'extra']).options).toMatchObject({ tests: ['extra'], variables: ['A:1'] });
});

test('invalid options are refused', () => {
  expect(() => toRunRequest(projectWith(['--nonsense']))).toThrow('option --nonsense not recognized');
});
