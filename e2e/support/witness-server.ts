import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Witness {
  readonly url: string;
  /** The path of each request that has reached it, WebSocket handshakes included. */
  readonly requests: string[];
  close(): void;
}

/** A server on loopback that lets anyone in, so that only the sandbox can be what keeps a request from it. */
export async function startWitness(): Promise<Witness> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? '');
    response.writeHead(200, {
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Allow-Private-Network': 'true',
      'Content-Type': 'text/javascript',
    });
    response.end('');
  });
  server.on('upgrade', (request, socket) => {
    requests.push(request.url ?? '');
    socket.destroy();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
