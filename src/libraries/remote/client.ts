import type { Host } from '../../engine/host';
import { type Task, waitFor } from '../../engine/task';
import { PyError } from '../../values/errors';
import { repr } from '../../values/repr';
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { type Response, readResponse } from './read-response';
import { writeCall } from './write-call';

export interface Server {
  /** As the suite gave it, with a scheme. */
  readonly uri: string;
  /** Milliseconds that each call may take. */
  readonly timeout: number | undefined;
}

/** Robot Framework words one and the same failure differently during an import and in a keyword. */
export interface CallFailure {
  readonly kind: 'failed';
  readonly atImport: string;
  readonly inKeyword: string;
}

export type CallResult = { readonly kind: 'returned'; readonly value: Value } | CallFailure;

const HTTP_OK = 200;

/** Throws only for a value that cannot be sent, and when a timeout or Stop ends the wait. */
export function* call(host: Host, server: Server, method: string, ...parameters: Value[]): Task<CallResult> {
  const address = addressOf(server.uri);
  if (!address) return failed('The address is not a valid http or https URL.');
  const { postXml } = host;
  if (!postXml) return failed('This run has no network.');
  const request = { address: address.href, body: writeCall(method, parameters), timeout: server.timeout };
  const reply = yield* waitFor((signal) => postXml(request, signal).catch(describe));
  if (typeof reply === 'string') return failed(reply, `Connection to remote server broken: ${reply}`);
  if (reply.status !== HTTP_OK) {
    const text = `<ProtocolError for ${address.host}${address.pathname}: ${reply.status} ${reply.statusText}>`;
    return failed(text, `TypeError: ${text}`);
  }
  try {
    return resultOf(readResponse(reply.body));
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    if (error.typeName !== 'ParseError') return failed(error.message);
    return failed(
      `The answer is not XML: ${error.message}`,
      'Processing XML-RPC return value failed. Most often this happens when the return value contains characters ' +
        `that are not valid in XML. Original error was: ExpatError: ${error.message}`,
    );
  }
}

/** An address without a path, not even `/`, gets XML-RPC's usual one. */
function addressOf(uri: string): URL | undefined {
  if (!/^https?:\/\//i.test(uri) || !URL.canParse(uri)) return undefined;
  const address = new URL(uri);
  if (/^\w+:\/\/[^/?#]*$/.test(uri)) address.pathname = '/RPC2';
  return address;
}

function resultOf(response: Response): CallResult {
  if ('value' in response) return { kind: 'returned', value: response.value };
  const { code, text } = response.fault;
  return failed(`<Fault ${safeStr(code)}: ${repr(text)}>`, safeStr(text));
}

function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function failed(atImport: string, inKeyword = atImport): CallFailure {
  return { kind: 'failed', atImport, inKeyword };
}
