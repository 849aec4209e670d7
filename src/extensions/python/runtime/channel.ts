/** Carries text to and from `robopad.connection`. */
import type { PyodideAPI } from 'pyodide';
import { guardAgainstCrashes } from './crashes';
import { createSuspension } from './suspension';

/** It may answer with a promise only during `sendSuspendably`. */
export type Receive = (message: string) => string | Promise<string>;

export interface Channel {
  send(message: string): string;
  /** Absent where the platform cannot suspend Python. */
  readonly sendSuspendably?: (message: string) => Promise<string>;
}

export function openChannel(pyodide: PyodideAPI, receive: Receive): Channel {
  // No JavaScript may be on a stack that is suspended, so such calls take no arguments and leave their text here.
  const mailbox = { text: '' };
  let pending: Promise<unknown> = Promise.resolve();
  const connection = pyodide.pyimport('robopad.connection').Connection((message: string): string | undefined => {
    const reply = receive(message);
    if (typeof reply === 'string') return reply;
    pending = reply.then((text) => Object.assign(mailbox, { text }));
    return undefined;
  }, mailbox);
  const suspension = createSuspension(pyodide, connection.suspenders_address, () => pending);
  const entry: number = connection.entry_address;
  const serve: Channel['send'] = connection.serve.copy();
  const crashes = guardAgainstCrashes(pyodide);
  return {
    send(message): string {
      crashes.check();
      try {
        return serve(message);
      } catch (error) {
        throw crashes.record(error);
      }
    },
    sendSuspendably:
      suspension &&
      (async (message) => {
        // A call that is around this one has to be suspended first.
        await Promise.resolve();
        crashes.check();
        mailbox.text = message;
        await suspension.call(entry).catch((error: unknown) => Promise.reject(crashes.record(error)));
        return mailbox.text;
      }),
  };
}
