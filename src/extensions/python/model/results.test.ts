import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readResultBytes } from '../../../results/reading/read-result';
import { replay } from '../../../results/store/replay';
import { runWithCode } from '../../../testing/run-with-code';

const fixture = (name: string) => readFileSync(new URL(`../../../results/fixtures/${name}`, import.meta.url), 'utf8');
const OUTPUTS = { 'output.xml': fixture('output-7.4.xml'), 'rerun.xml': fixture('rerun-7.4.xml') };

const runScript = (code: string) =>
  runWithCode(
    '*** Test Cases ***\nOne\n    No Operation',
    { ...OUTPUTS, 'script.py': `from robot.api import ExecutionResult, ResultVisitor\n${code}` },
    { options: { listeners: ['script.py'] } },
  );

function contentOf(bytes: Uint8Array) {
  const { store } = readResultBytes(bytes);
  const events = [];
  replay(store, (event) => events.push(event));
  const verdicts = Array.from({ length: store.size }, (_, row) => [store.status(row), store.text(row)]);
  return {
    verdicts,
    events: events.map(({ node, status, message, ...rest }) => ({ ...rest, ...node, settled: true })),
  };
}

test.each(['saved.xml', 'saved.json'])('a result that is read and saved as %s loses nothing', async (name) => {
  const { host, errors } = await runScript(`ExecutionResult("output.xml").save("${name}")`);
  expect(errors).toEqual([]);
  const read = (file: string) => contentOf(host.files.read(`/project/${file}`));
  expect(read(name)).toEqual(read('output.xml'));
});

test('a visitor goes through tests, statistics and errors', async () => {
  const { printed, errors } = await runScript(
    [
      'class Counter(ResultVisitor):',
      '    failed = 0',
      '    def visit_test(self, test): self.failed += test.failed',
      '    def start_total_statistics(self, total): print(self.failed == total.failed > 0)',
      '    def end_result(self, result): print("ended")',
      'result = ExecutionResult("output.xml")',
      'result.visit(Counter())',
      'for test in result.suite.all_tests: test.config(status="PASS", tags=["Only"])',
      'print(result.return_code, result.suite.status, [(stat.name, stat.failed) for stat in result.statistics.tags])',
      'print(ExecutionResult(result.to_json(), "rerun.xml", include_keywords=False).suite.suites[0].status)',
      'print(ExecutionResult("output.xml", "rerun.xml", merge=True).statistics.total.failed)',
    ].join('\n'),
  );
  expect(errors).toEqual([]);
  expect(printed).toEqual(['True', 'ended', "0 PASS [('Only', 0)]", 'PASS', '2']);
});

test('the running and the result model each export their own class for every step', async () => {
  const { printed } = await runScript(
    [
      'from robot import model, result, running',
      'for package in (model, running, result):',
      '    print(*{getattr(package, name).class_name().rpartition(".")[0] for name in ("For", "Var", "Keyword", "TestCase")})',
      'print(running.model.__name__, result.model.__name__)',
    ].join('\n'),
  );
  expect(printed).toEqual(['robot.model', 'robot.running', 'robot.result', 'robot.running.model robot.result.model']);
});

test('a file that cannot be read is named', async () => {
  const { errors } = await runScript('ExecutionResult("gone.xml")');
  expect(errors).toEqual([
    expect.stringContaining("Reading XML source 'gone.xml' failed: No such file or directory\n"),
  ]);
});
