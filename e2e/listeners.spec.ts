import { expect, test } from '@playwright/test';
import { button, consoleOutput, linkTo, run, summary } from './support/playground';
import { SLOWLY } from './support/python';

const SUITE = '*** Test Cases ***\nKnown\n    Fail    Not yet.\n';

test('a parser, modifiers and a listener in Python take part in a run', async ({ page }) => {
  const files = {
    'suite.robot': SUITE,
    'list.todo': 'Parsed',
    'todo.py': [
      'from robot.api import TestSuite',
      'EXTENSION = "todo"',
      'def parse(source):',
      '    return TestSuite.from_string(f"*** Test Cases ***\\n{source.read_text()}\\n    No Operation").config(source=source)',
    ].join('\n'),
    'edits.py': [
      'from robot.api import SuiteVisitor',
      'class Before(SuiteVisitor):',
      '    def visit_test(self, test): test.name += " early"',
      'class After(SuiteVisitor):',
      '    def visit_test(self, test): test.config(name=test.name + " late", status="FAIL")',
    ].join('\n'),
    'ears.py': 'def end_test(data, result): result.status = "SKIP"\ndef close(): print("Closed.")',
  };
  const robotArgs = {
    pythonpath: '.',
    parser: 'todo.py',
    prerunmodifier: 'edits.Before',
    listener: 'ears.py',
    prerebotmodifier: 'edits.After',
  };
  await page.goto(linkTo(files, { robotArgs }));
  await button(page, 'Run').click();
  await expect(page.getByRole('tree', { name: 'Log' })).toContainText('Parsed early late', SLOWLY);
  await expect(summary(page)).toContainText('2 failed');
  const printed = await consoleOutput(page);
  await expect(printed).toContainText('2 tests, 0 passed, 0 failed, 2 skipped');
  await expect(printed).toContainText('Closed.');
});

test('a listener in TypeScript changes a result', async ({ page }) => {
  const listener = "export function endTest(_data: unknown, result: { status: string }) { result.status = 'PASS'; }";
  await page.goto(linkTo({ 'suite.robot': SUITE, 'ears.ts': listener }, { robotArgs: { listener: 'ears.ts' } }));
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
});
