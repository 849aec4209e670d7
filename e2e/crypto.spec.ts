import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { command, word } from './support/editor';
import { button, consoleOutput, editorText, linkTo, openProject, run, summary } from './support/playground';

const fixture = (name: string) => readFileSync(`src/libraries/crypto/fixtures/${name}`, 'utf8');
const SAMPLE = {
  'login.robot': fixture('login.robot').replace('%{KEY_PASSWORD}', 'sample-password'),
  'keys/private_key.json': fixture('keys/private_key.json'),
  'keys/public_key.key': fixture('keys/public_key.key'),
};

test("the Python library's sample runs in the sandbox, and libsodium is fetched only then", async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto(linkTo(SAMPLE, { robotArgs: { loglevel: 'TRACE' } }));
  await expect(editorText(page)).toBeVisible();
  expect(fetched.join()).not.toContain('sodium');
  await run(page);
  await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');
  expect(fetched.join()).toContain('sodium');
  await expect(page.getByRole('tabpanel', { name: 'Log' })).toContainText('*** != something else');
  await expect(page.locator('body')).not.toContainText('orange-kettle');
  await expect(await consoleOutput(page)).toContainText('*** != something else');
});

test('a selected value becomes a cipher text that the next run decrypts', async ({ page }) => {
  await openProject(page, {
    'tests/login.robot': `*** Variables ***
\${PIN}    sesame

*** Test Cases ***
Signs in
    Length Should Be    \${PIN}    6
    Log To Console    The PIN is \${PIN}.
`,
  });
  await word(page, 'sesame').click();
  await page.keyboard.press('End');
  for (const _ of 'sesame') await page.keyboard.press('Shift+ArrowLeft');
  await command(page, 'Encrypt a value');

  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Password', { exact: true }).fill('kettle');
  await dialog.getByLabel('Repeat the password').fill('kettel');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText('The passwords differ.');
  await dialog.getByLabel('Repeat the password').fill('kettle');
  await page.keyboard.press('Enter');

  await expect(dialog.getByLabel('Value', { exact: true })).toHaveValue('sesame');
  await expect(dialog.getByLabel('Cipher text')).toHaveValue(/^crypt:/);
  await button(page, 'Replace the selection').click();
  await expect(editorText(page)).toContainText('CryptoLibrary');
  await expect(editorText(page)).not.toContainText('sesame');
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');
  await expect(await consoleOutput(page)).toContainText('The PIN is ***.');
});

test('a link leaves out the private key and the password hash, and says so', async ({ page }) => {
  await openProject(page, { ...SAMPLE, 'keys/password_hash.json': '{}' });
  await button(page, 'Share').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('keys/private_key.json holds a private key');
  await expect(dialog).toContainText('keys/password_hash.json holds a password hash');
  await page.goto(await dialog.getByLabel('Link', { exact: true }).inputValue());
  await expect(page.getByText('public_key.key')).toBeVisible();
  await expect(page.getByText(/private_key\.json|password_hash\.json/)).toHaveCount(0);
});
