import type { ColorOptions } from '../engine/options/console-options';
import { toAnsi } from '../results/console/ansi';
import type { ConsoleText, ConsoleWriter } from '../results/console/console-text';

export interface Terminal {
  readonly write: ConsoleWriter;
  /** Happens by itself when the process is next idle. */
  readonly flush: () => void;
}

/** A reader that has gone away, such as `head`, must not stop the run from writing its result files. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

/** The process's standard streams, written in batches because a system call for each piece would outlast the run. */
export function openTerminal({ consoleColors = 'auto', consoleLinks = 'auto' }: Partial<ColorOptions> = {}): Terminal {
  let pending = '';
  let pendingStream: ConsoleText['stream'] = 'stdout';

  const isColored = (stream: ConsoleText['stream']): boolean =>
    consoleColors === 'auto' ? process[stream].isTTY === true && !process.env.NO_COLOR : consoleColors !== 'off';

  function flush(): void {
    if (pending === '') return;
    const stream = process[pendingStream];
    if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
    stream.write(pending);
    pending = '';
  }

  function write(piece: ConsoleText): void {
    if (piece.stream !== pendingStream) flush();
    if (pending === '') setImmediate(flush);
    pendingStream = piece.stream;
    const styled = (piece.tone ?? piece.link) !== undefined && isColored(piece.stream);
    pending += styled ? toAnsi(piece, consoleLinks === 'auto') : piece.text;
  }

  return { write, flush };
}
