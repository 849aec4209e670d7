const BEAT_MILLISECONDS = 1000;
/** Beats are counted, not seconds, so that a computer that sleeps or a tab in the background raises no alarm. */
export const MAX_MISSED_BEATS = 10;

/** Calls `onLost` once the other end of `port` no longer echoes what it is sent. Stops when `signal` aborts. */
export function watchPulse(port: MessagePort, signal: AbortSignal, onLost: () => void): void {
  let missed = 0;
  port.onmessage = () => {
    missed = 0;
  };
  const timer = setInterval(() => {
    if (missed++ === MAX_MISSED_BEATS) onLost();
    else port.postMessage(null);
  }, BEAT_MILLISECONDS);
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    port.close();
  });
}
