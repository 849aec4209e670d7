import { expect, type Page, test } from '@playwright/test';
import { button, consoleOutput, editorText, linkTo, openProject, run, summary } from './support/playground';

const SLOWLY = { timeout: 90_000 };

function suite(...tests: string[]): string {
  return `*** Settings ***\nLibrary    shop.py\n\n*** Test Cases ***\n${tests.join('\n')}\n`;
}

async function openWithPython(page: Page, library: string, tests: string[], fields = {}): Promise<void> {
  const download = page.waitForResponse(/\.wasm$/);
  await page.goto(linkTo({ 'suite.robot': suite(...tests), 'shop.py': library }, fields));
  await download;
  await expect(summary(page)).toContainText('Loading Python');
  await expect(summary(page)).not.toContainText('Loading Python', SLOWLY);
}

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

test('a traceback links to the line that failed', async ({ page }) => {
  const library = 'def pay():\n    charge()\n\ndef charge():\n    raise ValueError("card declined")\n';
  await openWithPython(page, library, ['Pay\n    Pay'], { robotArgs: { loglevel: 'DEBUG' } });
  await run(page);
  await page.getByRole('button', { name: '"/project/shop.py", line 5' }).click();
  await expect(editorText(page)).toContainText('raise ValueError');
});
