import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DEFAULT_OUTPUT_OPTIONS } from '../../engine/options/output-options';
import { suite, teardown, test } from '../../results/fixtures/results';
import { countTests } from '../../results/statistics/totals';
import { openOutputs } from '../outputs/outputs';
import { main } from './rebot';

// The command's own Python starts from an image that the build makes.
vi.mock('../host/node-python', () => import('../../testing/python'));

const fixture = (name) => fileURLToPath(new URL(`../../results/fixtures/${name}`, import.meta.url));
const [OUTPUT, RERUN, TASKS] = ['output-7.4.xml', 'rerun-7.4.xml', 'tasks-7.4.xml'].map(fixture);

let directory = '';
let printed = '';
beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), 'rebot-'));
  printed = '';
  for (const stream of [process.stdout, process.stderr]) {
    vi.spyOn(stream, 'write').mockImplementation((text) => {
      printed += text;
      return true;
    });
  }
});
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(directory, { recursive: true });
});

const rebot = (...words) => main(['-d', directory, '-o', 'out.json', '-l', 'none', '-r', 'none', ...words]);
const written = () => JSON.parse(readFileSync(join(directory, 'out.json'), 'utf8'));

it('merges, lists the files and exits with the number of failures', async () => {
  expect(await rebot('--merge', '-x', 'ci/xunit', '--name', 'Nightly', '-M', 'Host:ci', OUTPUT, RERUN)).toBe(2);
  expect(printed).toBe(`Output:  ${join(directory, 'out.json')}\nXUnit:   ${join(directory, 'ci/xunit.xml')}\n`);
  expect(written()).toMatchObject({
    generator: 'Rebot 7.4.2 (Robopad)',
    suite: { name: 'Nightly', metadata: { Build: '1042', Host: 'ci' } },
  });
});

it('changes nothing more when it reads its own output', async () => {
  await rebot(OUTPUT);
  const first = written().suite;
  await rebot(join(directory, 'out.json'));
  expect(written().suite).toEqual(first);
});

it('sets the times of a combined suite and the mode of all', async () => {
  expect(
    await rebot('--starttime', '20260102', '--endtime', '20260102-0001', '--rpa', '--nostatusrc', OUTPUT, TASKS),
  ).toBe(0);
  expect(written()).toMatchObject({ rpa: true, suite: { start_time: '2026-01-02T00:00:00.000000', elapsed_time: 60 } });
});

it('warns of a truncated file and goes on', async () => {
  const path = join(directory, 'cut.xml');
  writeFileSync(path, readFileSync(OUTPUT).subarray(0, 2000));
  expect(await rebot(path)).toBe(1);
  expect(printed).toContain(`[ WARN ] ${path}: The file ends too early`);
});

it.each([
  [[], 'Expected at least 1 argument, got 0.'],
  [['missing.xml'], "Reading XML source 'missing.xml' failed: No such file or directory"],
  [['-o', 'NONE', OUTPUT], 'No outputs created.'],
  [['--starttime', 'noon', OUTPUT], "Invalid value for option '--starttime': Invalid timestamp 'noon'."],
  [['-t', 'Nope', OUTPUT], "Suite 'Shop' contains no tests matching name 'Nope'."],
  [[OUTPUT, TASKS], `Conflicting execution modes. File '${TASKS}' has tasks but files parsed earlier have tests.`],
])('refuses request %#, and writes nothing', async (words, message) => {
  await expect(rebot(...words)).rejects.toThrow(message);
  expect(readdirSync(directory)).toEqual([]);
});

it('writes a run as it was reported, but counts a failed suite teardown', async () => {
  const options = { ...DEFAULT_OUTPUT_OPTIONS, outputDirectory: directory, log: undefined, report: undefined };
  const outputs = openOutputs({ ...options, output: 'o.json', timestampOutputs: true }, new Date(2026, 0, 2, 3, 4, 5));
  suite('S', 'FAIL', test('T'), teardown('FAIL:x')).forEach(outputs.add);
  const path = join(directory, 'o-20260102-030405.json');
  expect(await outputs.finish()).toEqual([{ kind: 'Output', path }]);
  const { suite: root, statistics } = JSON.parse(readFileSync(path, 'utf8'));
  expect([root.tests[0].status, statistics.total.fail, countTests(outputs.result).failed]).toEqual(['PASS', 1, 1]);
});

it('writes and counts what a modifier leaves', { timeout: 120_000 }, async () => {
  const modifier = join(directory, 'Forgive.py');
  const visitor = 'class Forgive(SuiteVisitor):\n    def visit_test(self, test): test.config(passed=True, tags="seen")';
  writeFileSync(modifier, `from robot.api import SuiteVisitor\n${visitor}`);
  expect(await rebot('--prerebotmodifier', modifier, OUTPUT)).toBe(0);
  expect(written().statistics.tags).toEqual([expect.objectContaining({ label: 'seen', fail: 0 })]);
});
