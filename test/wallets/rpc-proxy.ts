import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface Hold {
  method: string;
  /** Whether the chain gets the call before or after it is held. */
  when: 'before' | 'after';
  onHeld(release: () => void): void;
}

/** Stands between a server and the local chain, and can keep a call from being answered. */
export async function startRpcProxy(rpcUrl: string) {
  let hold: Hold | undefined;
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const held = hold?.method === JSON.parse(body).method ? hold : undefined;
    if (held) hold = undefined;
    if (held?.when === 'before') await new Promise<void>(held.onHeld);
    const headers = { 'content-type': 'application/json' };
    const answer = await fetch(rpcUrl, { method: 'POST', headers, body }).then(
      (forwarded) => forwarded.text(),
      () => '',
    );
    if (held?.when === 'after') await new Promise<void>(held.onHeld);
    response.writeHead(200, headers).end(answer);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/the-rpc-key`,
    /** Resolves when the next such call is held, with the function that lets it go on. */
    hold: (method: string, when: Hold['when']) =>
      new Promise<() => void>((onHeld) => (hold = { method, when, onHeld })),
    stop() {
      server.close().closeAllConnections();
    },
  };
}
