/** Walks through every view of the page, at any width. Each tour calls `look` once a view is on screen. */
import { pathToFileURL } from 'node:url';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { suite, test as testCase } from '../../src/ui/log/fixtures/results';
import { clickMargin, debuggerState, evaluate, openToDebug, variable } from './debugging';
import { command, openWithHelp, problemsButton } from './editor';
import { button, editorText, linkTo, openProject, run, summary, typeAtEnd } from './playground';
import { chooseFiles, details, downloadResult, logRows, outputOf } from './results';

export type Look = (view: string) => Promise<void>;
type Tour = (page: Page, look: Look) => Promise<void>;

const SHOP = {
  'shop.robot': `*** Settings ***
Documentation    Sells *tea*.
Library    OperatingSystem

*** Test Cases ***
Receipt
    [Tags]    smoke
    VAR    @{prices}    \${2}    \${3}
    Create File    receipt.txt    Two cups
    Log    Running low on milk    WARN
Closed
    Skip    Not on Sundays
Change
    Should Be Equal    one\\ntwo\\nthree    one\\n2\\nthree
Typo
    Shuold Be Empty    \${EMPTY}
`,
};

const withStep = (library: string, step: string): Record<string, string> => ({
  'suite.robot': `*** Settings ***\nLibrary    ${library}\n*** Test Cases ***\nAsks\n    ${step}\n`,
});

/** A phone shows one pane at a time. */
async function showPane(page: Page, name: string): Promise<void> {
  const tab = page.getByRole('navigation', { name: 'Panes' }).getByRole('button', { name });
  if (await tab.isVisible()) await tab.click();
}

function dialog(page: Page): Locator {
  return page.getByRole('dialog').last();
}

async function lookAtDialog(page: Page, look: Look, view: string, text: string | RegExp = /./): Promise<void> {
  await expect(dialog(page)).toContainText(text);
  await look(view);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

async function openFile(page: Page, path: string): Promise<void> {
  await page.goto(pathToFileURL(path).href);
}

async function exportDocs(page: Page, name: string): Promise<string> {
  const download = page.waitForEvent('download');
  await command(page, 'Export the shown documentation as HTML');
  const path = test.info().outputPath(name);
  await (await download).saveAs(path);
  return path;
}

const DIALOG_COMMANDS = [
  'Examples',
  'Share the project',
  'Run options',
  'Open another project',
  "Show the project's history",
  'New file',
  'Move the selected file',
  'Open a link',
  'Work offline',
  'Allowed servers',
];

export const TOURS: Readonly<Record<string, Tour>> = {
  async 'the first screen and its dialogs'(page, look): Promise<void> {
    await page.goto('./');
    await expect(editorText(page)).toBeVisible();
    await look('first screen');
    await typeAtEnd(page, '# mine');
    await run(page);
    await expect(details(page)).toContainText('10 != 8');
    await look('first run');
    await showPane(page, 'Files');
    await button(page, 'Projects').click();
    await lookAtDialog(page, look, 'project menu');
    await button(page, 'More').click();
    await lookAtDialog(page, look, 'menu of the page');
    await button(page, 'Command palette').click();
    await lookAtDialog(page, look, 'palette');
    for (const title of DIALOG_COMMANDS) {
      await command(page, title);
      await expect(page.getByRole('combobox', { name: 'Search commands' })).toBeHidden();
      await lookAtDialog(page, look, title);
    }
    await command(page, 'Encrypt a value');
    for (const field of ['Password', 'Repeat the password']) await page.getByLabel(field, { exact: true }).fill('tea');
    await look('new key pair');
    await button(page, 'Make the key pair').click();
    await expect(page.getByText('The key pair is in')).toBeVisible();
    await look('encrypting, with a toast');
  },

  async 'results and the exported log'(page, look): Promise<void> {
    await openProject(page, SHOP);
    await run(page);
    await button(page, 'Filters').click();
    await logRows(page, 'Should Be Equal').click();
    await look('log');
    for (const [tab, text] of [
      ['Report', 'Statistics'],
      ['Console', '4 tests'],
      ['Written files', 'receipt.txt'],
    ] as const) {
      await page.getByRole('tab', { name: tab }).click();
      await expect(page.getByRole('tabpanel', { name: tab })).toContainText(text);
      await look(tab);
    }
    const log = await downloadResult(page, 'log.html', test.info().outputPath('log.html'));
    const outputs = ['a.xml', 'b.xml'].map((name) => outputOf(suite('Shop', [testCase('Open')]), name));
    await chooseFiles(page, 'Open outputs', outputs);
    await lookAtDialog(page, look, 'joining outputs');
    await openFile(page, log);
    await expect(logRows(page).first()).toBeVisible();
    await look('exported log');
    await page.getByRole('tab', { name: 'Report' }).click();
    await look('exported report');
  },

  async 'the editor, the debugger and live mode'(page, look): Promise<void> {
    await openWithHelp(page, SHOP);
    await problemsButton(page).click();
    await expect(page.getByRole('region', { name: 'Problems' })).toContainText('Shuold');
    await look('problems');
    await button(page, 'Outline').click();
    await button(page, 'Live').click();
    await expect(summary(page)).toContainText('4 tests');
    await look('outline and live mode');
    await button(page, 'Live').click();
    await command(page, 'Go to the next problem');
    await expect(page.locator('.marker-widget')).toBeVisible();
    await look('problem in the editor');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type('    Should');
    await expect(page.locator('.suggest-widget')).toContainText('Should Be');
    await look('suggestions');
    await openToDebug(page, SHOP);
    await clickMargin(page, 9, 'right');
    await lookAtDialog(page, look, 'breakpoint');
    await clickMargin(page, 9);
    await button(page, 'Debug').click();
    await expect(debuggerState(page)).toContainText('Paused');
    await expect(variable(page, '@{prices}')).toBeVisible();
    await look('debugger');
    await showPane(page, 'Editor');
    await evaluate(page, 'Get Length    ${prices}');
    await look('keyword console');
  },

  async 'documentation and its exports'(page, look): Promise<void> {
    const docs = page.getByRole('region', { name: 'Documentation' });
    await openProject(page, SHOP);
    await expect(editorText(page)).toBeVisible();
    await command(page, 'Search the keyword documentation');
    await expect(docs).toContainText('Collections');
    await look('libraries');
    await docs.getByRole('button', { name: /^DateTime/ }).click();
    await docs.locator('details[data-anchor="Convert Time"] summary').click();
    await look('library');
    const libdoc = await exportDocs(page, 'libdoc.html');
    await command(page, 'Show the suite overview');
    await expect(docs).toContainText('Sells tea.');
    await look('suite overview');
    for (const [view, path] of [
      ['exported suite overview', await exportDocs(page, 'testdoc.html')],
      ['exported Libdoc', libdoc],
    ] as const) {
      await openFile(page, path);
      await look(view);
    }
  },

  async 'the course and presenter mode'(page, look): Promise<void> {
    await page.goto('./?course=basics');
    await expect(button(page, 'Start')).toBeVisible();
    await look('course');
    await button(page, 'Start').click();
    await button(page, 'Check my work').click();
    await expect(summary(page)).toContainText('1 test');
    await expect(page.getByRole('status', { name: 'Lesson status', includeHidden: true })).toHaveText('0 of 3 done');
    await showPane(page, 'Lesson');
    await expect(button(page, 'Show the lesson')).toBeHidden({ timeout: 5000 });
    await button(page, 'Show a hint').click();
    await look('lesson');
    await button(page, 'Show the solution').click();
    await lookAtDialog(page, look, 'solution');
    await command(page, 'Write a course');
    await button(page, 'Verify').click();
    await lookAtDialog(page, look, 'verifying');
    await button(page, 'Hand out').click();
    await lookAtDialog(page, look, 'handing out');
    await command(page, 'Presenter mode');
    await run(page);
    await look('presenter mode');
  },

  async 'questions and the embed'(page, look): Promise<void> {
    await openProject(page, withStep('Dialogs', 'Get Selection From User    Which tea?    Green    Black'));
    await button(page, 'Run').click();
    await lookAtDialog(page, look, 'question', 'Which tea?');
    // It is never allowed, so nothing is sent.
    await openProject(page, withStep(`Remote    ${new URL(page.url()).origin.replace('http', 'https')}`, 'Brew'));
    await button(page, 'Run').click();
    await lookAtDialog(page, look, 'permission');
    await page.goto(`${linkTo(SHOP)}&embed`);
    await expect(editorText(page)).toBeVisible();
    await run(page);
    await look('embed');
  },
};
