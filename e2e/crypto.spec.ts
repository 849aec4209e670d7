import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { command, word } from './support/editor';
import { button, consoleOutput, editorText, linkTo, openProject, run, summary } from './support/playground';
import { expectPaths } from './support/projects';

// Under this name the page has no secure context.
const HOST = 'secrets.test';
test.use({
  baseURL: process.env.ROBOPAD_TEST_URL?.replace('127.0.0.1', HOST),
  launchOptions: {
    executablePath: process.env.CHROMIUM_PATH,
    args: [`--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server'],
  },
});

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
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  expect(fetched.join()).not.toContain('sodium');
  await run(page);
  await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');
  expect(fetched.join()).toContain('sodium');
  await expect(page.getByRole('tabpanel', { name: 'Log', exact: true })).toContainText('*** != something else');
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

test('a link holds the private key and the password hash only when each is asked for', async ({ page }) => {
  await openProject(page, { ...SAMPLE, 'keys/password_hash.json': '{}' });
  await button(page, 'Share').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('keys/password_hash.json, which holds a password hash')).not.toBeChecked();
  await dialog.getByLabel('keys/private_key.json, which holds a private key').check();
  await expect(dialog).toContainText('holds 3 files');
  await page.goto(await dialog.getByLabel('Link', { exact: true }).inputValue());
  await expectPaths(page, ['keys', 'keys/private_key.json', 'keys/public_key.key', 'login.robot']);
});

test('no output of the command holds the plain text at TRACE level', () => {
  const directory = test.info().outputPath();
  const robopad = (options: string): string => {
    const words = ['dist/cli.js', 'run', '-d', directory, '-L', 'TRACE', ...options.split(' ')];
    const env = { ...process.env, KEY_PASSWORD: 'sample-password' };
    return spawnSync(process.execPath, [...words, 'src/libraries/crypto/fixtures/login.robot'], { env }).output.join(
      '',
    );
  };
  const read = (name: string) => readFileSync(`${directory}/${name}`, 'utf8');
  // A page's texts are compressed, so a search of the file itself would find nothing in any case.
  const textsOfPage = (name: string): string => {
    const { batches } = JSON.parse(/id="robopad-result">(.*?)<\/script>/s.exec(read(name))[1]);
    return batches.map(([, text]) => inflateRawSync(Buffer.from(text, 'base64'))).join('');
  };
  const outputs = [
    robopad('--debugfile debug.txt --xunit xunit.xml'),
    robopad('--output output.json --log NONE --report NONE --dotted'),
    ...['output.xml', 'output.json', 'xunit.xml', 'debug.txt'].map(read),
    ...['log.html', 'report.html'].map(textsOfPage),
  ];
  for (const output of outputs) {
    expect(output).toContain('*** != something else');
    expect(output).not.toContain('orange-kettle');
  }
});
