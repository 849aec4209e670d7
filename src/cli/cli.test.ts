/** Runs the bundled command as a user would. */

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const root = realpathSync(mkdtempSync(`${tmpdir()}/robopad-cli-`));
const command = `${root}/dist/cli.js`;
const OUTPUT_ONLY = ['--log', 'NONE', '--report', 'NONE'];

beforeAll(async () => {
  await build({ configFile: 'tools/cli.config.ts', build: { outDir: `${root}/dist` } });
}, 120_000);

afterAll(() => rmSync(root, { recursive: true }));

function project(suite = '*** Test Cases ***\nGood    Log    Hello\nBad    Fail    Wrong') {
  const cwd = mkdtempSync(`${root}/project-`);
  writeFileSync(`${cwd}/suite.robot`, suite);
  return {
    cwd,
    read: (name: string) => readFileSync(`${cwd}/${name}`, 'utf8'),
    robopad: (words: string[], { input = '', env = {} } = {}) =>
      spawnSync(process.execPath, [command, ...words], { cwd, input, env, encoding: 'utf8' }),
    /** Resolves once the suite has printed `Ready`. */
    async start() {
      const child = spawn(process.execPath, [command, 'run', ...OUTPUT_ONLY, 'suite.robot'], { cwd });
      const printed = { text: '' };
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed.text += chunk));
      const until = (text: string) => expect.poll(() => printed.text, { timeout: 20_000 }).toContain(text);
      const closed = once(child, 'close');
      await until('Ready');
      return { child, printed, until, exitCode: async () => (await closed)[0] };
    },
  };
}

describe('robopad', { timeout: 30_000 }, () => {
  it('lists its commands, and names one that it does not have', () => {
    const { robopad } = project();
    expect(robopad([])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^ {2}run +Run tests/m) });
    expect(robopad(['walk'])).toMatchObject({
      status: 252,
      stderr: expect.stringContaining("Unknown command 'walk'."),
    });
  });

  it('names the files that it writes in ${OUTPUT_FILE} and ${DEBUG_FILE}', () => {
    const { cwd, robopad } = project('*** Test Cases ***\nPaths    Log To Console    ${OUTPUT_FILE}|${DEBUG_FILE}');
    const words = ['--quiet', '--timestampoutputs', '--output', 'out', '--debugfile', 'trace', ...OUTPUT_ONLY];
    const paths = robopad(['run', ...words, 'suite.robot'])
      .stdout.trim()
      .split('|');
    expect(paths.map((path) => path.replace(/\d{8}-\d{6}/, 'TIME'))).toEqual([
      `${cwd}/out-TIME.xml`,
      `${cwd}/trace-TIME.txt`,
    ]);
    expect(paths.map(existsSync)).toEqual([true, true]);
  });

  it("gives run's help and version Robot Framework's exit codes", () => {
    const { robopad } = project();
    expect(robopad(['run', '-h'])).toMatchObject({
      status: 251,
      stdout: expect.stringContaining('-X, --exitonfailure'),
    });
    expect(robopad(['run', '--version', '--nostatusrc'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Robopad/),
    });
  });

  it('runs the suites that a pattern matches, and exits with the number of failures', () => {
    const { robopad, cwd, read } = project();
    const { status, stdout, stderr } = robopad(['run', ...OUTPUT_ONLY, '-W', '20', '-b', 'debug', '*.robot']);
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(stdout.split('\n').filter((line) => !/^[=-]{20}$/.test(line))).toEqual([
      'Suite               ',
      'Good        | PASS |',
      'Bad         | FAIL |',
      'Wrong',
      'Suite       | FAIL |',
      '2 tests, 1 passed, 1 failed',
      `Debug:   ${cwd}/debug.txt`,
      `Output:  ${cwd}/output.xml`,
      '',
    ]);
    expect(read('debug.txt')).toMatch(/ - INFO - \+-- START KEYWORD: BuiltIn.Log \[ Hello \]\n.* - INFO - Hello\n/);
  });

  it('takes options from the environment and from standard input', () => {
    const { robopad } = project();
    const given = { input: '--test Bad\nsuite.robot', env: { ROBOT_OPTIONS: '--nostatusrc -C on -o NONE' } };
    const { status, stdout } = robopad(['run', ...OUTPUT_ONLY, '-A', 'STDIN'], given);
    expect(status).toBe(0);
    expect(stdout).toMatch(/FAIL.\[0m \|\n1 test, 0 passed, 1 failed\n=+\nOutput: {2}NONE\n$/);
  });

  it('reruns failures over their own output, and leaves it alone when there is nothing to run', () => {
    const { robopad, read } = project();
    robopad(['run', ...OUTPUT_ONLY, 'suite.robot']);
    expect(robopad(['run', ...OUTPUT_ONLY, '-R', 'output.xml', 'suite.robot']).stdout).toContain('1 test, 0 passed');
    const before = read('output.xml');
    expect(robopad(['run', '-i', 'x', 'suite.robot'])).toMatchObject({
      status: 252,
      stderr: "[ ERROR ] Suite 'Suite' contains no tests matching tag 'x'.\n\nTry --help for usage information.\n",
    });
    expect(read('output.xml')).toBe(before);
  });

  it('runs nothing when the output cannot be written', () => {
    const { robopad, cwd } = project();
    mkdirSync(`${cwd}/output.xml`);
    expect(robopad(['run', 'suite.robot'])).toMatchObject({
      status: 252,
      stdout: '',
      stderr: expect.stringContaining(`Opening output file '${cwd}/output.xml' failed`),
    });
  });

  it('renews bytecode that V8 refuses, and then keeps it', () => {
    const { cwd } = project('*** Test Cases ***\nT    No Operation\n');
    const filter = (path) => !/site|types|python\.image/.test(basename(path));
    cpSync(`${root}/dist`, `${cwd}/dist`, { recursive: true, filter });
    const cache = `${cwd}/dist/cli/engine.js.cache`;
    writeFileSync(cache, 'from another version');
    const run = () => {
      expect(spawnSync(process.execPath, ['dist/cli.js', 'run', ...OUTPUT_ONLY, 'suite.robot'], { cwd }).status).toBe(
        0,
      );
      return statSync(cache);
    };
    const renewed = run();
    expect(renewed.size).toBeGreaterThan(100_000);
    expect(run().ino).toBe(renewed.ino);
  });

  it('loads the chunks that the warm-up run did not need', () => {
    const { robopad, cwd } = project('*** Test Cases ***\nT    Should Be Equal    ${DRINK}    tea');
    writeFileSync(`${cwd}/values.yaml`, 'drink: tea');
    expect(existsSync(`${root}/dist/cli/engine.js.cache`)).toBe(true);
    expect(robopad(['run', ...OUTPUT_ONLY, '-V', 'values.yaml', 'suite.robot'])).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  it('finishes the run when the reader of its console goes away', async () => {
    const { cwd, read } = project();
    const child = spawn(process.execPath, [command, 'run', ...OUTPUT_ONLY, 'suite.robot'], { cwd });
    child.stdout.destroy();
    expect((await once(child, 'close'))[0]).toBe(1);
    expect(read('output.xml')).toContain('</robot>');
  });

  it('stops counting failures at 250', () => {
    const rows = Array.from({ length: 256 }, (_, index) => `T${index}    Fail`);
    const { robopad } = project(['*** Test Cases ***', ...rows].join('\n'));
    expect(robopad(['run', ...OUTPUT_ONLY, '--quiet', 'suite.robot'])).toMatchObject({ status: 250, stdout: '' });
  });
});

describe.skipIf(process.platform === 'win32')('Ctrl-C', { timeout: 60_000 }, () => {
  const waiting = (teardown: string) =>
    `*** Test Cases ***\nWaits\n    Log To Console    Ready\n    Sleep    1h\n    [Teardown]    ${teardown}\nNext    Log    x`;

  it('runs teardowns and writes the output', async () => {
    const { start, cwd } = project(waiting('Log To Console    Cleaned'));
    const { child, printed, exitCode } = await start();
    child.kill('SIGINT');
    expect(await exitCode()).toBe(2);
    expect(printed.text).toContain('Cleaned');
    expect(printed.text).toContain('Execution terminated by signal');
    expect(existsSync(`${cwd}/output.xml`)).toBe(true);
  });

  it('ends the process the second time', async () => {
    const { child, until, exitCode } = await project(waiting('Sleep    1h')).start();
    child.kill('SIGINT');
    await until('Second signal will force exit.');
    child.kill('SIGINT');
    expect(await exitCode()).toBe(253);
  });
});
