import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** A relay between a node and the test run's PostgreSQL, which can fail as a network does. */
export async function startWire(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  let isFrozen = false;
  let cut: { inAnswers: number; how: 'resetAndDestroy' | 'destroy' } | undefined;

  const server = createServer({ noDelay: true }, (node) => {
    const postgres = connect({ ...target, noDelay: true });
    let isLoggedIn = false;
    node.on('data', (chunk) => postgres.write(chunk));
    postgres.on('data', (chunk) => {
      if (isLoggedIn && cut && --cut.inAnswers === 0) return void node[cut.how]();
      isLoggedIn ||= chunk.includes('Z\0\0\0\x05');
      node.write(chunk);
    });
    for (const socket of [node, postgres]) {
      sockets.add(socket);
      if (isFrozen) socket.pause();
      socket.on('error', () => {});
      socket.on('close', () => {
        sockets.delete(socket);
        node.destroySoon();
        postgres.destroySoon();
      });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  url.port = `${(server.address() as AddressInfo).port}`;

  return {
    url: url.href,
    /** Drops the connection that carries the `nth` answer from now, in place of that answer. */
    cutAt(nth: number, how: 'resetAndDestroy' | 'destroy') {
      const planned = (cut = { inAnswers: nth, how });
      return {
        /** Whether it came to that. */
        end() {
          cut = undefined;
          return planned.inAnswers <= 0;
        },
      };
    },
    /** Takes connections and passes nothing on. */
    freeze() {
      isFrozen = true;
      for (const socket of sockets) socket.pause();
    },
    thaw() {
      isFrozen = false;
      for (const socket of sockets) socket.resume();
    },
  };
}
