import { expect, test } from 'vitest';
import { createLanguageService } from './service';

async function problemsIn(library: string, steps: string, learnt = []): Promise<string[]> {
  const service = await createLanguageService({ workingDirectory: '/project' });
  service.setFile(
    '/project/a.robot',
    `*** Settings ***\nLibrary    ${library}\n*** Test Cases ***\nTest\n    ${steps}`,
  );
  service.learn(learnt);
  return service.diagnostics('/project/a.robot').map(({ message }) => message);
}

test("CryptoLibrary's keywords are checked", async () => {
  expect(await problemsIn('CryptoLibrary', 'Suppress Logging\n    Get Decrypted Text')).toEqual([
    "Keyword 'CryptoLibrary.Get Decrypted Text' expected 1 argument, got 0.",
  ]);
});

test('a remote server may have any keyword', async () => {
  expect(await problemsIn('Remote    https://robot.example    AS    Tea', 'Brew\n    Tea.Pour    2')).toEqual([]);
});

test("a remote server's keywords are known after a run", async () => {
  const learnt = [{ name: 'Remote', keywords: [{ name: 'Brew', parameters: [], doc: '', tags: [] }] }];
  expect(await problemsIn('Remote    https://robot.example', 'Brew    twice\n    Pour', learnt)).toEqual([
    "Keyword 'Remote.Brew' expected 0 arguments, got 1.",
  ]);
});
