import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, describe, expect, it } from 'vitest';
import type { Question } from '../../engine/host';
import { createNodeHost } from './node-host';
import { askInTerminal } from './prompts';

const host = createNodeHost();
const directory = mkdtempSync(`${tmpdir()}/robopad-host-`);
afterAll(() => rmSync(directory, { recursive: true }));

describe('the disk', () => {
  it('keeps what is written', () => {
    host.files.makeDirectory(`${directory}/a/b`);
    host.files.write(`${directory}/a/b/f`, new Uint8Array([1]));
    host.files.append(`${directory}/a/b/f`, new Uint8Array([2]));
    host.files.move(`${directory}/a/b`, `${directory}/c`);
    host.files.setModified(`${directory}/c/f`, 5000);
    expect(host.files.read(`${directory}/c/f`)).toStrictEqual(new Uint8Array([1, 2]));
    expect(host.files.status(`${directory}/c/f`)).toEqual({ kind: 'file', size: 2, modified: 5000 });
    expect(host.files.status(`${directory}/c/f/below`)).toBeUndefined();
    host.files.remove(`${directory}/c`);
    expect(host.files.list(directory)).toEqual(['a']);
  });

  it("fails in Python's words", () => {
    expect(() => host.files.read(`${directory}/none`)).toThrow(
      expect.objectContaining({
        typeName: 'FileNotFoundError',
        message: `[Errno 2] No such file or directory: '${directory}/none'`,
      }),
    );
  });
});

describe.skipIf(process.platform === 'win32')('commands', () => {
  it("see the run's environment and give both streams in order", async () => {
    host.environment.set('GREETING', 'hei');
    const result = await host.runCommand?.('echo 1; echo $GREETING >&2; echo 3; exit 7', new AbortController().signal);
    expect(result).toEqual({ exitCode: 7, output: '1\nhei\n3\n' });
  });

  it('end with their children when the wait is given up', async () => {
    const result = await host.runCommand?.('sleep 600 | cat', AbortSignal.timeout(100));
    expect(result).toEqual({ exitCode: 255, output: '' });
  });
});

it('sleeps until aborted, even for longer than a timer can', async () => {
  const signal = AbortSignal.timeout(20);
  await host.clock.sleep(2 ** 40, signal);
  expect(signal.aborted).toBe(true);
});

describe('prompts', () => {
  const options = ['red', 'green', '1'];

  it.each<[Partial<Question>, string[], unknown]>([
    [{ kind: 'pause' }, [''], true],
    [{ kind: 'pause' }, [], undefined],
    [{ kind: 'verdict' }, ['maybe', 'F'], false],
    [{ kind: 'text', initial: 'usual' }, [''], 'usual'],
    [{ kind: 'choice', options }, ['', '9', '2'], 'green'],
    [{ kind: 'choice', options }, ['1'], '1'],
    [{ kind: 'choices', options }, ['blue', '2, red'], ['red', 'green']],
    [{ kind: 'choices', options }, [''], []],
  ])('%j answered with %j', async (question, replies, answer) => {
    expect(await askInTerminal({ message: '?', ...question } as Question, async () => replies.shift())).toEqual(answer);
  });
});
