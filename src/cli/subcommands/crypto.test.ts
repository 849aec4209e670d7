import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest';
import { main } from './crypto';

const directory = mkdtempSync(`${tmpdir()}/crypto-`);
const keys = `${directory}/keys`;

async function crypto(words: string[], password = 'kettle'): Promise<string> {
  vi.stubEnv('KEY_PASSWORD', password);
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  write.mockClear();
  expect(await main(words)).toBe(0);
  return write.mock.calls.join('').trimEnd();
}

beforeAll(() => crypto(['keygen', '--keypath', keys, '--savehash']));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
afterAll(() => rmSync(directory, { recursive: true }));

it('writes the key files, the secret ones for their owner only', () => {
  expect(readdirSync(keys).sort()).toEqual(['password_hash.json', 'private_key.json', 'public_key.key']);
  expect(JSON.parse(readFileSync(`${keys}/private_key.json`, 'utf8'))).toMatchObject({ ops: 3, mem: 268_435_456 });
  expect(statSync(`${keys}/password_hash.json`).mode & 0o077).toBe(0);
});

it('decrypts what it encrypts, with the password or the hash', async () => {
  const cipher = await crypto(['encrypt', '-k', keys, 'tea ☕']);
  expect(cipher).toMatch(/^crypt:[\w+/]+=*$/);
  expect(await crypto(['decrypt', '-k', keys, cipher])).toBe('tea ☕');
  expect(await crypto(['decrypt', '-k', keys, cipher], '')).toBe('tea ☕');
});

it.each([
  [['keygen', '-k', keys], 'already exists'],
  [['encrypt', '-k', directory, 'tea'], "The public key is missing: there is no 'public_key.key'"],
  [['encrypt', '-k', keys, ''], 'There is no text to encrypt.'],
  [['encrypt', 'tea', '-k', keys], "'encrypt' takes one value, after the options."],
  [['sign'], "Unknown action 'sign'. Expected 'keygen', 'encrypt' or 'decrypt'."],
])('refuses bad input (%#)', async (words, message) => {
  await expect(crypto(words)).rejects.toThrow(message);
});

it('lists its actions', async () => {
  expect(await crypto([])).toMatch(/^ {2}encrypt \[TEXT\] +Print/m);
});
