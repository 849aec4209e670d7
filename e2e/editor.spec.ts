import { expect, test } from '@playwright/test';
import { command, expectText, openWithHelp, pressKeys, word } from './support/editor';
import { editorText, openProject, typeAtEnd } from './support/playground';
import { fileRow } from './support/projects';

const START = '*** Test Cases ***\nOne\n';
const SUITE = '*** Settings ***\nResource    shared.resource\n\n*** Test Cases ***\nOne\n    Greet    world    2\n';
const RESOURCE = `*** Keywords ***
Greet
    [Documentation]    Says *hello* to <i>anyone</i>.
    [Arguments]    \${name}    \${times}
    Log    \${name}
`;
const FILES = { 'a.robot': SUITE, 'shared.resource': RESOURCE };

test('completing a keyword of a library that is not imported adds the import', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': `${START}    ` });
  await typeAtEnd(page, 'Append To Li');
  await expect(page.locator('.suggest-widget .focused')).toContainText('Append To List');
  await page.keyboard.press('Enter');
  await expect(editorText(page)).toContainText(/Library\s+Collections/);
  await expect(editorText(page)).toContainText(/Append\sTo\sList/);
});

test('a control structure completes as a snippet', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': `${START}    ` });
  await typeAtEnd(page, 'WHI');
  await expect(page.locator('.suggest-widget .focused')).toContainText('WHILE');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1');
  await expectText(page, `${START}    WHILE    1    limit=100\n        \n    END`);
});

test('hover, signature help and inlay hints tell about a keyword in another file', async ({ page }) => {
  await openWithHelp(page, FILES);
  await expect(page.locator('.view-line', { hasText: 'world' })).toContainText('name');
  await word(page, 'Greet').hover();
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText('Says hello to <i>anyone</i>.');
  await expect(hover.locator('b, strong')).toHaveText('hello');
  await typeAtEnd(page, '    Greet    ');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toContainText('name');
});

test('definitions and references lead across files', async ({ page }) => {
  await openWithHelp(page, FILES);
  await word(page, 'Greet').click();
  await page.keyboard.press('F12');
  await expect(page.getByRole('tab', { name: 'shared.resource' })).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByText('Line 2, column 1')).toBeVisible();
  await command(page, 'Find references');
  await expect(page.locator('.peekview-title')).toContainText('References (2)');
});

test('rename reaches a file that is not open, and is undone and redone there too', async ({ page }) => {
  const show = (name: string) => page.getByRole('tab', { name }).click();
  await openWithHelp(page, FILES);
  await word(page, 'Greet').click();
  await page.keyboard.press('F2');
  await page.locator('.rename-input').fill('Welcome');
  await page.keyboard.press('Enter');
  await expectText(page, SUITE.replace('Greet', 'Welcome'));
  await show('shared.resource');
  await expectText(page, RESOURCE.replace('Greet', 'Welcome'));
  await word(page, 'Log').click();
  await page.keyboard.press('ControlOrMeta+z');
  await show('a.robot');
  await expectText(page, SUITE);
  await word(page, 'One').click();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await show('shared.resource');
  await expectText(page, RESOURCE.replace('Greet', 'Welcome'));
});

test('extracting a keyword asks for its name', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': `${START}    Log    1\n    Log    2\n` });
  await word(page, 'Log').click();
  for (const key of ['Home', 'Shift+ArrowDown', 'Shift+End']) await page.keyboard.press(key);
  await command(page, 'Refactor');
  await expect(page.locator('.action-widget').first()).toContainText('Extract');
  await page.keyboard.press('Enter');
  await page.locator('.rename-input').fill('Count');
  await page.keyboard.press('Enter');
  await expectText(page, `${START}    Count\n\n*** Keywords ***\nCount\n    Log    1\n    Log    2\n`);
});

test('Tab separates, Enter indents, END lines up, and Escape lets Tab leave', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': '*** Test Cases ***\n' });
  await typeAtEnd(page, 'One');
  await pressKeys(page, '\nRETURN\t1\nIF  1\nLog\t12\nEND\nLog\t3');
  await expectText(page, `${START}    RETURN    1\n    IF  1\n        Log    12\n    END\n    Log    3`);
  await expect(async () => {
    await page.keyboard.press('Escape');
    await expect(page.getByText('Tab leaves the editor')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: /^Problems/ })).toBeFocused();
});

test('the parts of an expression get their own colours', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': `${START}    IF    'text' and None    Fail\n` });
  const colourOf = (text: string) => word(page, text).evaluate((element) => getComputedStyle(element).color);
  await expect.poll(async () => (await colourOf('and')) === (await colourOf('IF'))).toBe(true);
  expect(await colourOf('text')).not.toBe(await colourOf('and'));
});

test('every kind of file is highlighted, even in a page that is never idle', async ({ page }) => {
  await page.addInitScript(() => {
    window.requestIdleCallback = () => 0;
  });
  const files = {
    'a.robot': '*** Test Cases ***',
    'a.py': 'def f(): pass',
    'a.js': 'const a = "b"',
    'a.ts': 'let a: string = "b"',
    'a.json': '{"a": 1}',
    'a.yaml': 'a: 1',
    'a.xml': '<a b="c"/>',
    'a.md': 'plain **bold** `code`',
  };
  await openProject(page, files);
  for (const [name, text] of Object.entries(files)) {
    await fileRow(page, name).click();
    await expectText(page, text);
    await expect(page.locator('.view-line span > span:not(.mtk1)').first()).toBeVisible();
  }
});

test('a suite typed at a human pace is not changed by the suggestions', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': '' });
  await editorText(page).click();
  const keys = '*** Keywords ***\nOne\n[Arguments]\t${name}\nIF  1\nLog  ${name}  console\nELSE\nFail\nEND\n\nTwo';
  await pressKeys(page, keys, 60);
  await expectText(
    page,
    '*** Keywords ***\nOne\n    [Arguments]    ${name}\n    IF  1\n        Log  ${name}  console\n    ELSE\n        Fail\n    END\n\nTwo',
  );
});
