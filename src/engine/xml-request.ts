/** The one kind of network request that a run can make, and what the hosts share in making it. */

export interface XmlRequest {
  /** An absolute `http` or `https` URL. */
  readonly address: string;
  readonly body: string;
  /** Milliseconds for the whole exchange. Time spent asking the user for permission does not count. */
  readonly timeout?: number;
}

export interface XmlReply {
  readonly status: number;
  readonly statusText: string;
  readonly body: Uint8Array;
}

/** Posts without following redirects. Rejects with an `Error` whose message tells the user why there is no reply. */
export type PostXml = (request: XmlRequest, signal: AbortSignal) => Promise<XmlReply>;

const MAX_REPLY_MEGABYTES = 100;
/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Aborts along with `stop`, or else when the time is up. `stop` must abort in the end, to release the timer. */
export function timeLimit(milliseconds: number | undefined, stop: AbortSignal): AbortSignal {
  if (milliseconds === undefined || stop.aborted) return stop;
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new Error('timed out')), Math.min(milliseconds, LONGEST_TIMER));
  stop.addEventListener('abort', () => {
    clearTimeout(timer);
    limit.abort(stop.reason);
  });
  return limit.signal;
}

export class ReplyTooLarge extends Error {
  constructor() {
    super(`The answer is larger than the limit of ${MAX_REPLY_MEGABYTES} MB.`);
  }
}

export async function readReplyBody(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_REPLY_MEGABYTES * 1e6) throw new ReplyTooLarge();
    chunks.push(chunk);
  }
  const body = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    body.set(chunk, filled);
    filled += chunk.length;
  }
  return body;
}
