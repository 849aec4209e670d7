import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { getSystemErrorMap } from 'node:util';
import { readReplyBody, timeLimit, type XmlReply, type XmlRequest } from '../../engine/xml-request';

/** Failures that are not the system's own, as Python words them. */
const MESSAGES: ReadonlyMap<unknown, string> = new Map([
  ['ENOTFOUND', '[Errno -2] Name or service not known'],
  ['EAI_AGAIN', '[Errno -3] Temporary failure in name resolution'],
  ['ECONNRESET', 'Remote end closed connection without response'],
]);

/** Node's `fetch` refuses some ports, and passwords in addresses, and gives up after five minutes. */
export async function postXml({ address, body, timeout }: XmlRequest, stop: AbortSignal): Promise<XmlReply> {
  const signal = timeLimit(timeout, stop);
  const send = address.startsWith('https:') ? httpsRequest : httpRequest;
  const headers = { 'Content-Type': 'text/xml', 'Content-Length': Buffer.byteLength(body), 'User-Agent': 'Robopad' };
  try {
    // A connection of its own, since many remote servers serve one connection at a time.
    const request = send(address, { method: 'POST', headers, agent: false, signal });
    // Once the response has begun, its own stream reports what goes wrong.
    request.on('error', () => undefined).end(body);
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    const { statusCode: status = 0, statusMessage: statusText = '' } = response;
    return { status, statusText, body: await readReplyBody(response) };
  } catch (error) {
    throw signal.aborted ? signal.reason : new Error(describe(error));
  }
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = 'code' in error ? error.code : undefined;
  const [number, [, text] = []] = [...getSystemErrorMap()].find(([, [name]]) => name === code) ?? [];
  const ofSystem = number && text && `[Errno ${-number}] ${text.charAt(0).toUpperCase()}${text.slice(1)}`;
  return MESSAGES.get(code) ?? (ofSystem || error.message);
}
