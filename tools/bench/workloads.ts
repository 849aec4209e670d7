import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type SuiteName = 'hello' | 'keywords' | 'expressions' | 'libraries';
export type WorkloadName = SuiteName | 'wide';

/** For inputs and outputs. It is removed when the benchmark ends. */
export const SCRATCH = mkdtempSync(join(tmpdir(), 'robopad-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

export function suiteText(name: SuiteName): string {
  return readFileSync(suitePath(name), 'utf8');
}

function suitePath(name: SuiteName): string {
  return `tools/bench/workloads/${name}.robot`;
}

/** What `robot` and `robopad run` are given for a workload at `scale` times its size. */
export function argumentsFor(name: WorkloadName, scale = 1, output = join(SCRATCH, 'output.xml')): string[] {
  const common = ['--output', output, '--log', 'NONE', '--report', 'NONE', '--quiet'];
  if (name === 'wide') return [...common, writeWideProject(100 * scale)];
  if (name === 'hello') return [...common, ...Array.from({ length: scale }, () => suitePath(name))];
  const rounds = Number(/^\$\{N\} +(\d+)/m.exec(suiteText(name))?.[1]);
  return [...common, '--variable', `N:${rounds * scale}`, suitePath(name)];
}

/** Suites of 50 tests each, and a resource file of 500 keywords. */
function writeWideProject(suiteCount: number): string {
  const directory = join(SCRATCH, `wide-${suiteCount}`);
  const lines = (count: number, write: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => write(index)).join('\n');
  const keyword = (step: number): string =>
    `Step ${step}\n    [Arguments]    \${value}\n    Should Not Be Empty    \${value}\n    RETURN    \${value}-${step}\n`;
  const test = (index: number, step: number): string =>
    `Case ${index}\n    [Tags]    group-${index % 7}\n    \${result} =    Step ${step}    x\n    Should Be Equal    \${result}    x-${step}\n`;
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, 'steps.resource'), `*** Keywords ***\n${lines(500, keyword)}`);
  for (let suite = 0; suite < suiteCount; suite++) {
    const tests = lines(50, (index) => test(index, (suite * 50 + index) % 500));
    const text = `*** Settings ***\nResource    steps.resource\n\n*** Test Cases ***\n${tests}`;
    writeFileSync(join(directory, `suite_${suite}.robot`), text);
  }
  return directory;
}
