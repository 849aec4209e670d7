/** The only way from a run to the network. The request comes from the sandbox, so nothing in it is trusted. */
import { type PostXml, ReplyTooLarge, readReplyBody, timeLimit, type XmlReply } from '../../engine/xml-request';

export interface Guard {
  readonly pageOrigin: string;
  readonly fetch: (address: URL, init: RequestInit) => Promise<Response>;
  readonly isAllowed: (origin: string) => boolean;
  /** Asks the user, and stores a yes. */
  readonly ask: (origin: string, signal: AbortSignal) => Promise<boolean>;
}

const USE_THE_COMMAND = "Or run the suite with 'robopad run'.";
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

/** For one run, in which a refusal holds to the end. */
export function createGuardedPost(guard: Guard): PostXml {
  const refused = new Set<string>();
  // A run that walks away from a question gets no other, or it could swap the address just before the user's click.
  let isUnanswered = false;

  async function ask(origin: string, signal: AbortSignal): Promise<boolean> {
    if (isUnanswered || refused.has(origin)) return false;
    isUnanswered = true;
    const isAllowed = await guard.ask(origin, signal);
    isUnanswered = false;
    return isAllowed;
  }

  async function requirePermission(origin: string, signal: AbortSignal): Promise<void> {
    if (guard.isAllowed(origin) || (await ask(origin, signal))) return;
    refused.add(origin);
    throw new Error(`This project was not allowed to contact ${origin}. Run again to be asked again.`);
  }

  return async ({ address, body, timeout }, stop) => {
    const url = checkedAddress(address, guard.pageOrigin);
    await requirePermission(url.origin, stop);
    const signal = timeLimit(timeout, stop);
    const reply = await exchange(guard, url, body, signal).catch((error: unknown) => {
      if (signal.aborted) throw signal.reason;
      throw error instanceof ReplyTooLarge ? error : new Error(explainFailure(url, guard.pageOrigin));
    });
    if (reply) return reply;
    throw new Error('The server redirects to another address, which is not followed. Import that address instead.');
  };
}

function checkedAddress(address: string, pageOrigin: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') throw new Error('Only http and https can be used.');
  if (url.origin === pageOrigin) throw new Error("A run cannot contact Robopad's own site.");
  if (url.username !== '' || url.password !== '') {
    throw new Error("A user name or a password in the address works only with 'robopad run'.");
  }
  return url;
}

/** `undefined` for a redirect. */
async function exchange(guard: Guard, url: URL, body: string, signal: AbortSignal): Promise<XmlReply | undefined> {
  const response = await guard.fetch(url, {
    method: 'POST',
    // For this type the browser asks the server first, so one that has not opted in never gets the call.
    headers: { 'Content-Type': 'text/xml' },
    body,
    mode: 'cors',
    credentials: 'omit',
    cache: 'no-store',
    redirect: 'manual',
    referrerPolicy: 'no-referrer',
    signal,
  });
  if (response.type === 'opaqueredirect') return undefined;
  const { status, statusText } = response;
  return { status, statusText, body: await readReplyBody(chunksOf(response)) };
}

/** Safari cannot iterate a stream. */
async function* chunksOf({ body }: Response): AsyncIterable<Uint8Array> {
  const reader = body?.getReader();
  for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) yield chunk.value;
}

/** A browser does not tell a page why a request failed. */
function explainFailure({ protocol, hostname }: URL, pageOrigin: string): string {
  if (pageOrigin.startsWith('https:') && protocol === 'http:' && !LOOPBACK.test(hostname)) {
    return (
      'The browser does not let a page on https contact a server on plain http (mixed content). ' +
      `Put the server behind https. ${USE_THE_COMMAND}`
    );
  }
  return (
    'The server is not running, or it does not accept requests from this page (CORS). It must answer OPTIONS and POST ' +
    `with the headers 'Access-Control-Allow-Origin: ${pageOrigin}' and 'Access-Control-Allow-Headers: Content-Type'. ` +
    USE_THE_COMMAND
  );
}
