import type { IncomingMessage } from 'node:http';
import type { Config } from '../../platform/config/settings.js';
import { type Address, isWithin, parseAddress } from '../../platform/networks.js';

const PLAIN_HOST = /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i;

/** The address at which a caller reaches this server, for documents and links that name it. */
export function publicUrl(config: Config, { headers: { host = '' }, socket }: IncomingMessage): string {
  return (
    config.GUILDHALL_PUBLIC_URL ?? `http://${PLAIN_HOST.test(host) ? host : `localhost:${socket.localPort}`}`
  );
}

// One customer commonly holds a whole /64 of IPv6.
function nameOf(address: Address | undefined): string {
  if (!address || !('parts' in address)) return address?.toString() ?? 'unknown';
  return `${address.parts
    .slice(0, 4)
    .map((part) => part.toString(16))
    .join(':')}::/64`;
}

/** Where a request came from. X-Forwarded-For is read from its end, for as long as a trusted proxy wrote it. */
export function clientAddress(
  { GUILDHALL_TRUSTED_PROXIES: proxies }: Config,
  { headers, socket }: IncomingMessage,
): string {
  let address = parseAddress(socket.remoteAddress ?? '');
  for (const hop of String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .toReversed()) {
    if (!address || !isWithin(address, proxies)) break;
    // Some proxies add the port.
    const forwarded = parseAddress(hop.trim().replace(/^([\d.]+):\d+$|^\[(.+)\](?::\d+)?$/, '$1$2'));
    if (!forwarded) break;
    address = forwarded;
  }
  return nameOf(address);
}
