import { DEFAULT_RUN_OPTIONS } from '../../../engine/options/run-options';
import type { PageFacts } from '../../../language/docs-protocol';
import { fileKindOf } from '../../../language/file-kinds';
import { type Project, toRunPath } from '../../../project/project';
import type { RunRequest } from '../../../project/running/protocol';
import { toRunRequest } from '../../../project/running/run-request';
import { writeCell } from '../../../syntax/escapes';

const TEST_NAME = 'Example from the documentation';
const OWN_FILE = toRunPath('.example/example.robot');

/** Nothing outside an initialization file can call its keywords. */
export function canRunExamples({ path = '' }: PageFacts): boolean {
  return fileKindOf(path) !== 'init';
}

/** The example as a test in a copy of the project. A spec file has no code, so its examples are dry runs. */
export function toExampleRequest(project: Project, page: PageFacts, code: string): RunRequest {
  const { files, environment, options: own } = toRunRequest(project);
  const { languages, variables, variableFiles, pythonPath } = own;
  const options = {
    ...DEFAULT_RUN_OPTIONS,
    languages,
    variables,
    variableFiles,
    pythonPath,
    dryRun: page.kind === 'spec',
  };
  const path = page.kind === 'suite' && page.path ? page.path : OWN_FILE;
  const existing = files[path];
  const before = typeof existing === 'string' ? existing : `*** Settings ***\n${importOf(page)}`;
  const header = /^\*+ *tasks?\b/im.test(before) ? '*** Tasks ***' : '*** Test Cases ***';
  const line = before.split('\n').length + 2;
  return {
    files: { ...files, [path]: `${before}\n${sectionsOf(code, header)}\n` },
    environment,
    // A suite's own tests are left out.
    options: path === OWN_FILE ? options : { ...options, place: { source: path, line } },
    paths: [path],
  };
}

function importOf({ kind, path = '', importName = '' }: PageFacts): string {
  return kind === 'resource' ? `Resource    ${writeCell(path)}` : `Library    ${writeCell(importName)}`;
}

function sectionsOf(code: string, header: string): string {
  if (code.startsWith('*')) return code;
  const [first = '', ...rest] = code.split('\n');
  const hasName = rest.length > 0 && !/ {2}|\t/.test(first) && rest.every((line) => /^(\s|$)/.test(line));
  return hasName ? `${header}\n${code}` : `${header}\n${TEST_NAME}\n${code.replace(/^/gm, '    ')}`;
}
