import { expect, test } from '@playwright/test';
import { button, consoleOutput, editorText, openProject, run, summary } from './support/playground';
import { fileRow } from './support/projects';

test('the Dialogs library asks in the page', async ({ page }) => {
  await openProject(page, {
    'ask.robot': `*** Settings ***
Library    Dialogs
*** Test Cases ***
Asks
    Pause Execution    <b>Ready?</b>
    \${name} =    Get Value From User    Your name?    Nobody
    \${size} =    Get Selection From User    Size?    small    large
    \${extras} =    Get Selections From User    Extras?    milk    sugar    ice
    Execute Manual Step    Is it hot?
    Log To Console    \${name} \${size} \${extras}
Gives Up
    [Timeout]    0.2 s
    Pause Execution    Too slow
Is Stopped
    Sleep    0.1 s
    Pause Execution    For ever
`,
  });
  const dialog = page.getByRole('dialog');
  await button(page, 'Run').click();
  await expect(dialog).toContainText('<b>Ready?</b>');
  await button(page, 'OK').click();
  await expect(dialog.getByRole('textbox')).toHaveValue('Nobody');
  await dialog.getByRole('textbox').fill('Ada');
  await page.keyboard.press('Enter');
  await dialog.getByRole('radio', { name: 'large' }).check();
  await button(page, 'OK').click();
  await dialog.getByRole('checkbox', { name: 'ice' }).check();
  await dialog.getByRole('checkbox', { name: 'milk' }).check();
  await button(page, 'OK').click();
  await button(page, 'Pass').click();
  await expect(dialog).toContainText('For ever');
  await button(page, 'Stop the run').click();
  await expect(summary(page)).toContainText('3 tests, 1 passed, 2 failed');
  await expect(await consoleOutput(page)).toContainText("Ada large ['milk', 'ice']");
});

test('what a run wrote can be viewed, and the project stays as it was', async ({ page }) => {
  await openProject(page, {
    'write.robot': `*** Settings ***
Library    OperatingSystem
*** Test Cases ***
Writes
    Append To File    notes.txt    <b>more</b>
`,
    'notes.txt': 'First ',
  });
  await run(page);
  await run(page);
  await page.getByRole('tab', { name: 'Written files' }).click();
  await expect(page.getByRole('region', { name: 'File content' })).toHaveText('First <b>more</b>');
  const download = page.waitForEvent('download');
  await button(page, 'Download file').click();
  expect((await download).suggestedFilename()).toBe('notes.txt');
  await fileRow(page, 'notes.txt').click();
  await expect(editorText(page)).toHaveText('First');
});

test('a package is fetched only when a suite needs it', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(/sandbox-([a-z]+)/.exec(request.url())?.[1]));
  await openProject(page, {
    'yaml.robot':
      '*** Settings ***\nVariables    data.yaml\n*** Test Cases ***\nReads\n    Length Should Be    ${CUPS}    2\n',
    'data.yaml': 'CUPS: [small, large]\n',
  });
  await expect(editorText(page)).toBeVisible();
  expect(fetched.filter(Boolean)).toEqual(['run']);
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed, 0 failed');
  expect(fetched.filter(Boolean)).toEqual(['run', 'yaml']);
});
