import { once } from 'node:events';
import { createServer, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** `drop` and `mute` let the server act, and lose its answer. A function answers in the server's place. */
export type Fault = 'pass' | 'drop' | 'mute' | ((response: ServerResponse) => unknown);

/** A loopback proxy that treats each request with the next of `faults`, and passes on the rest. */
export async function startProxy(target: string, ...faults: Fault[]) {
  const proxy = { url: '', target, requests: 0 };
  const server = createServer(async (incoming, response) => {
    const fault = faults[proxy.requests++] ?? 'pass';
    const body = await buffer(incoming);
    if (typeof fault === 'function') return void fault(response);
    const onward = request(
      `${proxy.target}${incoming.url}`,
      { method: incoming.method, headers: incoming.headers, agent: false },
      (answer) => {
        answer.on('error', () => response.destroy());
        if (fault === 'drop') return void response.destroy();
        response.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
        if (fault === 'pass') answer.pipe(response);
      },
    );
    response.on('close', () => onward.destroy());
    onward.on('error', () => response.destroy()).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return proxy;
}

export function refusal(extensions: object): Fault {
  return (response) => response.end(JSON.stringify({ errors: [{ message: 'Not now.', extensions }] }));
}
