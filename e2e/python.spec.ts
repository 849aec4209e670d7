import { expect, test } from '@playwright/test';
import { button, consoleOutput, editorText, openProject, run, summary, typeAtEnd } from './support/playground';
import { openWithPython, SLOWLY } from './support/python';

test('a library runs, starts afresh each time, and is reloaded after an edit', async ({ page }) => {
  const library =
    'import json\ndef count():\n    json.runs = getattr(json, "runs", 0) + 1\n    return json.runs * STEP\nSTEP = 1';
  await openWithPython(page, library, ['Count\n    ${n} =    Count\n    Log To Console    counted ${n}.']);
  for (const _ of [1, 2]) {
    await run(page);
    await expect(await consoleOutput(page)).toContainText('counted 1.');
  }
  await page.getByText('shop.py', { exact: true }).first().click();
  await expect(editorText(page)).toContainText('STEP');
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('7');
  await run(page);
  await expect(await consoleOutput(page)).toContainText('counted 17.');
});

test('Python is downloaded only when a run needs it', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const pythonFiles = (): string[] =>
    requests.filter((address) => /pyodide|python_stdlib|sandbox-python/.test(new URL(address).pathname));
  await openProject(page, { 'suite.robot': '*** Test Cases ***\nNative\n    Should Be True    math.isqrt(9) == 3\n' });
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
  expect(pythonFiles()).toEqual([]);

  await openProject(page, {
    'suite.robot': '*** Test Cases ***\nReal\n    Should Be True    fractions.Fraction(2, 4) == 0.5\n',
  });
  await button(page, 'Run').click();
  await expect(summary(page)).toContainText('Loading Python');
  await expect(summary(page)).toContainText('1 passed', SLOWLY);
  expect(pythonFiles()).toHaveLength(3);
});

const WAITING = `
import asyncio, decimal, time
from robot.libraries.BuiltIn import BuiltIn

def spin():
    BuiltIn().log_to_console("spinning")
    try:
        while True: pass
    finally:
        BuiltIn().log_to_console("cleaned up")

def nap(): time.sleep(600)
def nested(*call): return BuiltIn().run_keyword(*call)
def set_precision(): decimal.getcontext().prec = 3
def third(): return str(decimal.Decimal(1) / 3)

async def gather():
    return await asyncio.gather(asyncio.sleep(0.01, 1), asyncio.sleep(0.02, 2))
`;

test('timeouts interrupt a keyword, and Python keeps its state across waits', async ({ page }) => {
  await openWithPython(page, WAITING, [
    'Busy\n    [Timeout]    0.2s\n    Spin',
    'Asleep\n    [Timeout]    0.3s\n    Nested    Nested    Nap',
    'Async\n    ${both} =    Nested    Gather\n    Should Be True    $both == [1, 2]',
    'Context\n    Set Precision\n    ${third} =    Third\n    Should Be Equal    ${third}    0.333',
  ]);
  await run(page);
  const output = await consoleOutput(page);
  await expect(output).toContainText('Test timeout 200 milliseconds exceeded.');
  await expect(output).toContainText('Test timeout 300 milliseconds exceeded.');
  await expect(output).toContainText('4 tests, 2 passed, 2 failed');
});

test('Stop interrupts a busy keyword, and its teardown runs', async ({ page }) => {
  await openWithPython(page, WAITING, ['Busy\n    Spin\n    [Teardown]    Nested    Log To Console    torn down']);
  await button(page, 'Run').click();
  const output = await consoleOutput(page);
  await expect(output).toContainText('spinning');
  await button(page, 'Stop').click();
  await expect(output).toContainText(/cleaned up\s+torn down.*Execution terminated by signal/s);
});

test('a failure shows its traceback, which links to the line', async ({ page }) => {
  const library = 'def pay():\n    _charge()\n\ndef _charge():\n    raise ValueError("card declined")\n';
  await openWithPython(page, library, ['Pay\n    Pay']);
  await run(page);
  await page.getByRole('button', { name: '"/project/shop.py", line 5' }).click();
  await expect(editorText(page)).toContainText('raise ValueError');
});

test('endless recursion is an exception, and a crash lasts only for its run', async ({ page }) => {
  const library = `
import os
class Loop:
    def __getattr__(self, name): return self.other
    def __repr__(self): return f'{self}'
def attribute(): Loop().x
def loop(): return Loop()
def quit(): os._exit(1)
`;
  await openWithPython(page, library, [
    'Suspendable\n    Run Keyword And Expect Error    RecursionError: *    Attribute',
    'Direct\n    Run Keyword And Expect Error    *RecursionError: *    Evaluate    repr(shop.loop())',
    'Crash\n    Run Keyword And Expect Error    Python has crashed*    Quit',
  ]);
  for (const _ of [1, 2]) {
    await run(page);
    await expect(summary(page)).toContainText('3 tests, 3 passed');
  }
});

test("a dynamic library's keywords are completed after a run", async ({ page }) => {
  const library = `
class shop:
    def get_keyword_names(self): return ['Dim ' + room for room in ('Hall', 'Porch')]
    def run_keyword(self, name, args): pass
`;
  await openWithPython(page, library, ['Test\n    Dim Hall']);
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
  await typeAtEnd(page, '    Dim');
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget.visible')).toContainText('Dim Porch');
});

test('a failed download is reported, and the next run tries again', async ({ page }) => {
  await page.route(/pyodide.*\.wasm$/, (route) => route.abort());
  await openProject(page, { 'suite.robot': '*** Test Cases ***\nReal\n    Evaluate    fractions.Fraction(1)\n' });
  await run(page);
  await expect(await consoleOutput(page)).toContainText('Python could not be started');
  await page.unrouteAll();
  await button(page, 'Run').click();
  await expect(summary(page)).toContainText('1 passed', SLOWLY);
});
