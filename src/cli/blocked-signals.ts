/**
 * Node tells of Ctrl-C only through the event loop, which Python code may keep waiting for ever. The watchdog that
 * Node's own REPL uses can be asked at any time, but while it runs it has the signal to itself.
 */

interface Watchdog {
  startSigintWatchdog(): boolean;
  stopSigintWatchdog(): boolean;
  watchdogHasPendingSigint(): boolean;
}

/** It is not a public API. Where it is gone, Ctrl-C waits for the keyword to end. */
function findWatchdog(): Watchdog | undefined {
  try {
    const binding = (process as unknown as { binding(name: string): Partial<Watchdog> }).binding('contextify');
    return binding.watchdogHasPendingSigint ? (binding as Watchdog) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives a function for blocking code to call now and then. It calls the listeners of SIGINT if one has come. */
export function createSignalCheck(): () => void {
  let watchdog: Watchdog | undefined;

  function giveBack(): void {
    const isPending = watchdog?.stopSigintWatchdog();
    watchdog = undefined;
    // Adding the first listener is what makes Node handle the signal again.
    const listeners = process.listeners('SIGINT');
    process.removeAllListeners('SIGINT');
    for (const listener of listeners) process.on('SIGINT', listener);
    if (isPending) process.emit('SIGINT');
  }

  return () => {
    if (!watchdog) {
      watchdog = findWatchdog();
      if (watchdog?.startSigintWatchdog() !== undefined) setImmediate(giveBack);
    } else if (watchdog.watchdogHasPendingSigint()) {
      watchdog.stopSigintWatchdog();
      watchdog.startSigintWatchdog();
      process.emit('SIGINT');
    }
  };
}
