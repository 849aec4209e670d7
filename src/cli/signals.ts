import { EXIT_CODES } from './exit-codes';
import type { Terminal } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** The first Ctrl-C calls `stop` and the second ends the process. Returns the function that stops listening. */
export function stopOnSignal(stop: () => void, terminal: Terminal): () => void {
  let stopping = false;

  function onSignal(): void {
    const text = stopping ? 'Execution forcefully stopped.\n' : 'Second signal will force exit.\n';
    terminal.write({ stream: 'stderr', text });
    terminal.flush();
    if (stopping) process.exit(EXIT_CODES.stoppedByUser);
    stopping = true;
    stop();
  }

  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
