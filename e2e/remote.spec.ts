import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { type RemoteServer, startRemoteServer } from '../src/testing/remote-server';
import { command } from './support/editor';
import { button, consoleOutput, openProject, run, summary } from './support/playground';

let server: RemoteServer;
test.beforeAll(async () => {
  server = await startRemoteServer();
});
test.afterAll(() => server.stop());

function suite(address: string, step: string): string {
  return `*** Settings ***\nLibrary    Remote    ${address}\n*** Test Cases ***\nCalls\n    ${step}\n`;
}

function openSuite(page: Page, address: string, step = 'No Operation'): Promise<void> {
  return openProject(page, { 'remote.robot': suite(address, step) });
}

async function runAndAnswer(page: Page, answer: string): Promise<void> {
  await button(page, 'Run').click();
  await expect(page.getByRole('dialog')).toContainText(server.origin);
  await button(page, answer).click();
  await expect(summary(page)).toHaveAttribute('aria-busy', 'false');
}

test('a server is contacted only while this project is allowed to', async ({ page, context }) => {
  const posts: string[] = [];
  context.on('request', (request) => request.url().startsWith(server.origin) && posts.push(request.url()));
  await context.addCookies([{ name: 'session', value: '1', url: server.origin }]);
  const step = '${headers} =    Seen Headers\n    Should Not Contain Any    ${headers}    cookie    referer';
  await openSuite(page, `${server.origin}/open`, step);

  await runAndAnswer(page, "Don't allow");
  await expect(await consoleOutput(page)).toContainText(`This project was not allowed to contact ${server.origin}.`);
  expect(posts).toEqual([]);

  await runAndAnswer(page, 'Allow');
  await expect(summary(page)).toContainText('1 test, 1 passed');
  expect(posts).not.toEqual([]);
  await page.reload();
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');

  await command(page, 'Allowed servers');
  await button(page, `Revoke ${server.origin}`).click();
  await expect(page.getByRole('dialog')).toContainText('No server is allowed yet');
  await button(page, 'Done').click();
  await runAndAnswer(page, 'Allow');

  await openSuite(page, `${server.origin}/open`, 'Log    Another project');
  await runAndAnswer(page, 'Stop the run');
  await expect(page.getByRole('dialog')).toBeHidden();
});

for (const [name, path, explanation] of [
  ['a server without CORS', '', "'Access-Control-Allow-Origin: http://127.0.0.1:"],
  ['a redirect', '/open/moved', 'The server redirects to another address, which is not followed.'],
]) {
  test(`${name} is explained`, async ({ page }) => {
    await openSuite(page, server.origin + path);
    await runAndAnswer(page, 'Allow');
    await expect(await consoleOutput(page)).toContainText(explanation);
  });
}

test("the page's own site cannot be reached", async ({ page, baseURL }) => {
  await openSuite(page, `${baseURL}index.html`);
  await run(page);
  await expect(await consoleOutput(page)).toContainText("A run cannot contact Robopad's own site.");
});

test('the command needs neither permission nor CORS, and sends the password in an address', () => {
  const path = test.info().outputPath('remote.robot');
  const step = '${headers} =    Seen Headers\n    Should Contain    ${headers}    authorization';
  writeFileSync(path, suite(server.origin.replace('//', '//me:tea@'), step));
  const words = ['dist/cli.js', 'run', '-o', 'NONE', '-l', 'NONE', '-r', 'NONE', path];
  expect(execFileSync(process.execPath, words, { encoding: 'utf8' })).toContain('1 test, 1 passed');
});
