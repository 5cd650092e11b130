import type { IncomingMessage } from 'node:http';
import type { Config } from '../../platform/config/settings.js';

const PLAIN_HOST = /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i;

/** The address at which a caller reaches this server, for documents and links that name it. */
export function publicUrl(config: Config, { headers: { host = '' }, socket }: IncomingMessage): string {
  return (
    config.GUILDHALL_PUBLIC_URL ?? `http://${PLAIN_HOST.test(host) ? host : `localhost:${socket.localPort}`}`
  );
}
