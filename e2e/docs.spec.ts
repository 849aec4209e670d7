import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { command, openWithHelp, word } from './support/editor';
import { button, consoleOutput, openProject, run, summary, typeAtEnd } from './support/playground';

const fixture = (name: string): string => readFileSync(`src/libdoc/fixtures/${name}`, 'utf8');

const SUITE = `*** Settings ***
Documentation    All about *tea*.
Library    Teapot.py

*** Test Cases ***
Morning
    [Tags]    early
    Brew    GREEN
`;
const TEA = { 'tea.robot': SUITE, 'Teapot.py': fixture('Teapot.py') };

const HOSTILE = `"""<script>document.title = 'hacked'</script><img src="data:image/png," onerror="document.title = 'hacked'">"""
ROBOT_LIBRARY_DOC_FORMAT = 'HTML'
def first(a='</code><h1>big</h1>'):
    """<p>See \`Second\`.</p>"""
def second():
    """<p>Quite different.</p>"""
`;

function docs(page: Page): Locator {
  return page.getByRole('region', { name: 'Documentation' });
}

function entry(page: Page, name: string): Locator {
  return docs(page).locator(`details[data-anchor="${name}"]`);
}

async function openDocs(page: Page, title: RegExp): Promise<void> {
  await page.getByRole('tab', { name: 'Docs' }).click();
  await docs(page).getByRole('button', { name: title }).click();
}

async function exportAs(page: Page, label: RegExp, path: string): Promise<string> {
  await button(page, 'Export the documentation').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: label }).click(),
  ]);
  await download.saveAs(path);
  return download.suggestedFilename();
}

test('a keyword is found by keyboard, and its example runs without touching the project', async ({ page }) => {
  await page.goto('./');
  await command(page, 'Search the keyword documentation');
  await expect(page.getByRole('searchbox', { name: 'Search keywords' })).toBeFocused();
  await page.keyboard.type('create file');
  await expect(docs(page).getByRole('button').first()).toContainText('Create FileOperatingSystem');
  await page.keyboard.press('Enter');
  await entry(page, 'Create File').getByRole('button', { name: 'Run example' }).click();
  await expect(page.getByRole('status', { name: 'Result of the example' })).toHaveText('Passed');
  await expect(page.getByRole('tab', { name: 'Written files' })).toHaveText('Written files');
  await button(page, 'Back').click();
  await expect(page.getByRole('searchbox', { name: 'Search keywords' })).toHaveValue('create file');
  await run(page);
  await expect(page.getByRole('tab', { name: 'Log' })).toHaveAttribute('aria-selected', 'true');
});

test('a hover shows the arguments, and leads to the page and on to its types', async ({ page }) => {
  await openWithHelp(page, TEA);
  await word(page, 'Brew').hover();
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText('leaf: Which leaves to use.');
  await hover.getByText('Open in Docs').click();
  await expect(hover).toBeHidden();
  await expect(entry(page, 'Brew').getByRole('definition').first()).toHaveText('Which leaves to use.');
  await expect(entry(page, 'Pour ${count} cups')).toContainText('Deprecatedserving');
  expect((await new AxeBuilder({ page }).include('[aria-label="Results"]').analyze()).violations).toEqual([]);
  await entry(page, 'Brew').getByRole('link', { name: 'Leaf', exact: true }).click();
  await expect(entry(page, 'type-Leaf')).toContainText('GREEN, EARL_GREY');
  await entry(page, 'Brew').getByRole('link', { name: 'leaves' }).click();
  await expect(docs(page).getByRole('heading', { name: 'Leaves' })).toBeInViewport();
  await entry(page, 'Brew').getByRole('button', { name: 'Run example' }).click();
  await expect(entry(page, 'Brew')).toContainText("${cups} = ['one', 'two']", { timeout: 90_000 });
});

test('a page and signature help follow the typing', async ({ page }) => {
  const keywords =
    '*** Keywords ***\nPay\n    [Arguments]    ${sum}\n    [Documentation]    Pays.\n    ...    Args:\n    ...        sum: In euros.\n    Log    1\nRefund';
  await openWithHelp(page, { 'shop.resource': keywords });
  await openDocs(page, /^shop/);
  await typeAtEnd(page, ' All');
  await expect(entry(page, 'Refund All')).toBeVisible();
  await page.keyboard.insertText('\n    Pay   ');
  await page.keyboard.type(' ');
  await expect(page.locator('.parameter-hints-widget')).toContainText('In euros.');
});

test('an exported page works from a file, and hostile text runs in neither it nor the pane', async ({ page }, info) => {
  await openProject(page, { 'bad.py': HOSTILE });
  await openDocs(page, /^bad/);
  await expect(docs(page)).toContainText("<script>document.title = 'hacked'</script>");
  expect(await exportAs(page, /^JSON/, info.outputPath('bad.json'))).toBe('bad.json');
  expect(JSON.parse(readFileSync(info.outputPath('bad.json'), 'utf8')).keywords).toHaveLength(2);
  await exportAs(page, /^HTML/, info.outputPath('bad.html'));
  await expect(page).not.toHaveTitle('hacked');

  await page.goto(pathToFileURL(info.outputPath('bad.html')).href);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(['bad']);
  await page.keyboard.press('s');
  await page.keyboard.type('big');
  await expect(page.getByRole('article')).toHaveCount(1);
  await page.getByRole('article').getByRole('link', { name: 'Second' }).click();
  await expect(page.getByText('Quite different.')).toBeInViewport();
  await button(page, 'Light or dark').click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(23, 25, 31)');
  await expect(page).toHaveTitle('bad');
});

test('a spec file stands in for its library in a dry run, and a real run says why it cannot', async ({ page }) => {
  const suite = '*** Settings ***\nLibrary    Kettle\n*** Test Cases ***\nBoils\n    Boil    LOW\n';
  await openProject(page, { 'a.robot': suite, 'specs/Kettle.xml': fixture('Kettle-4.0.xml') });
  await run(page);
  await expect(await consoleOutput(page)).toContainText(
    "Keyword 'Boil' cannot be run. Library 'Kettle' is known only from its spec file",
  );
  await command(page, 'Run options');
  await page.getByRole('dialog').getByText('Dry run', { exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
});

test('the suite overview shows tests and is exported', async ({ page }, info) => {
  await openProject(page, { 'tea.robot': SUITE });
  await openDocs(page, /^Suite overview/);
  await expect(docs(page)).toContainText('All about tea.');
  await docs(page).getByText('Morning').click();
  await expect(docs(page).locator('pre')).toHaveText('Brew    GREEN');
  await exportAs(page, /^HTML/, info.outputPath('testdoc.html'));
  await page.goto(pathToFileURL(info.outputPath('testdoc.html')).href);
  await button(page, 'early').click();
  await expect(page.getByRole('searchbox')).toHaveValue('tag:early');
  await expect(page.getByRole('article')).toContainText('Brew    GREEN');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
