import { readSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as pause } from 'node:timers/promises';
import { isatty } from 'node:tty';

/** Writes the prompt to standard error and reads one line. Resolves to `undefined` at the end of input. */
export async function readInputLine(prompt: string, hidden: boolean): Promise<string | undefined> {
  // The console's pending output goes first.
  await nextTurn();
  if (isatty(0)) return readTypedLine(prompt, hidden);
  process.stderr.write(prompt);
  const line = await readPipedLine();
  process.stderr.write('\n');
  return line;
}

function readTypedLine(prompt: string, hidden: boolean): Promise<string | undefined> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: hidden ? silence : process.stderr, terminal: true });
  if (hidden) process.stderr.write(prompt);
  return new Promise((resolve) => {
    lines.question(prompt, (line) => {
      resolve(line);
      lines.close();
    });
    lines.on('SIGINT', () => {
      // While it edits a line, readline takes Ctrl-C for itself.
      process.emit('SIGINT', 'SIGINT');
      lines.close();
    });
    lines.on('close', () => {
      if (hidden) process.stderr.write('\n');
      resolve(undefined);
    });
  });
}

/** A byte at a time, so that the answers to later questions stay in the pipe. */
async function readPipedLine(): Promise<string | undefined> {
  const bytes: number[] = [];
  const byte = Buffer.alloc(1);
  for (;;) {
    let count: number;
    try {
      count = readSync(0, byte);
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'EAGAIN')) return undefined;
      await pause(20);
      continue;
    }
    if (count === 0 && bytes.length === 0) return undefined;
    if (count === 0 || byte[0] === 0x0a) return Buffer.from(bytes).toString().replace(/\r$/, '');
    bytes.push(byte.readUInt8());
  }
}
