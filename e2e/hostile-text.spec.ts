import { pathToFileURL } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
import { button, consoleOutput, editorText, openProject, run } from './support/playground';
import { chooseFiles, details, downloadResult, logRows } from './support/results';

/** Leaves whatever element or attribute it is put in. It has no slash, so that it can be in a file's name. */
const TEXT = `"'><img data-hostile src=x onerror=alert(1)>`;
const CLOSING = '</title></script></textarea>]]>--><script>alert(1)</script>';

const SUITE = `*** Settings ***
Name    Suite ${CLOSING}${TEXT}
Documentation    ${CLOSING}${TEXT} [javascript:alert(1)|link] http://a.invalid/"onmouseover="alert(1)
Metadata    ${TEXT}    ${TEXT}
*** Test Cases ***
Test ${TEXT}
    [Documentation]    ${TEXT}
    [Tags]    ${TEXT}
    Keyword ${TEXT}
*** Keywords ***
Keyword ${TEXT}
    [Documentation]    ${CLOSING}${TEXT}
    [Arguments]    \${a}=${TEXT}
    [Tags]    ${TEXT}
    Log    ${TEXT}    WARN
    Should Be Equal    \${a}    ${CLOSING}
`;

let dialogs: string[];

test.beforeEach(async ({ page }) => {
  dialogs = [];
  page.on('dialog', (dialog) => dialogs.push(dialog.message()) && dialog.dismiss());
  await openProject(page, {
    [`file ${TEXT}.robot`]: SUITE,
    '__init__.robot': `*** Settings ***\nName    ${CLOSING}`,
  });
});

async function expectText(page: Page, place = page.locator('body')): Promise<void> {
  await expect(place).toContainText(TEXT);
  await expect(page.locator('[data-hostile], [onerror], [onmouseover], [href^="javascript:"]')).toHaveCount(0);
  expect(dialogs).toEqual([]);
}

async function expectTextInResult(page: Page): Promise<void> {
  await page.getByRole('tab', { name: 'Log' }).click();
  for (const row of [/^Test "/, /^Keyword "/, /Should Be Equal/, /^Suite </]) {
    await logRows(page, row).first().click();
    await expectText(page, details(page));
  }
  await page.getByRole('tab', { name: 'Report' }).click();
  await expectText(page, page.getByRole('region', { name: 'Failures' }));
}

test('hostile text stays text in a run, in an opened output, and in the exported log and report', async ({
  page,
}, info) => {
  await expectText(page, page.getByRole('tab', { name: /^file/ }));
  await run(page);
  await expectText(page, await consoleOutput(page));
  await expectTextInResult(page);
  const saved = [];
  await page.getByRole('tab', { name: 'Log' }).click();
  for (const name of ['output.xml', 'log.html', 'report.html']) {
    saved.push(await downloadResult(page, name, info.outputPath(name)));
  }
  await page.reload();
  await chooseFiles(page, 'Open outputs', saved[0]);
  await expectTextInResult(page);
  for (const path of saved.slice(1)) {
    await page.goto(pathToFileURL(path).href);
    await expectTextInResult(page);
    expect(await page.title()).toContain(CLOSING);
  }
});

test('hostile text stays text in a hover, and in keyword and suite documentation and their exports', async ({
  page,
}, info) => {
  await expect(page.locator('[data-features="all"]')).toBeVisible();
  await editorText(page)
    .getByText(/^Keyword\s/)
    .first()
    .hover({ position: { x: 10, y: 5 } });
  await expectText(page, page.locator('.monaco-hover:visible'));
  const docs = page.getByRole('region', { name: 'Documentation' });
  const saved = [];
  for (const title of [/file .*\.robot/, /^Suite overview/]) {
    await page.reload();
    await page.getByRole('tab', { name: 'Docs' }).click();
    await docs.getByRole('button', { name: title }).click();
    await button(page, 'Export the documentation').click();
    await expectText(page, page.locator('[aria-label="Documentation"]'));
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: /^HTML/ }).click();
    saved.push(info.outputPath(`${saved.length}.html`));
    await (await download).saveAs(saved.at(-1));
  }
  for (const path of saved) {
    await page.goto(pathToFileURL(path).href);
    await expectText(page, page.getByRole('article').first());
  }
});
