import ipaddr from 'ipaddr.js';
import { isWithin, type Network, parseAddress, parseNetwork } from '../networks.js';

const HOST_NAME = /^(?![\d.]+$)[\w-]+(\.[\w-]+)*$/;
/** IPv6 outside this block is unassigned or special, like the old `::a.b.c.d` form of IPv4. */
const GLOBAL_IPV6: Network = ipaddr.parseCIDR('2000::/3');

export function isHostOrNetwork(entry: string): boolean {
  return HOST_NAME.test(entry) || parseNetwork(entry) !== undefined;
}

/** Whether `host`, found at `address`, is public or is named by the operator's list of hosts and ranges. */
export function mayConnect(host: string, address: string, allowed: readonly string[]): boolean {
  const parsed = parseAddress(address);
  if (!parsed) return false;
  if (allowed.some((entry) => entry.toLowerCase() === host.toLowerCase())) return true;
  const networks = allowed.map(parseNetwork).filter((network) => network !== undefined);
  if (isWithin(parsed, networks)) return true;
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || isWithin(parsed, [GLOBAL_IPV6]));
}

export function notPublic(host: string): string {
  return `${host} is not a public address. The operator can allow it in GUILDHALL_OUTBOUND_ALLOW.`;
}

/** Why a URL may not be called, as far as that shows without looking its host up. */
export function objectionTo(text: string, allowed: readonly string[]): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol))
    return 'The URL must be an address such as https://example.com/hook.';
  if (url.username || url.password) return 'The URL must hold no user or password. Use a header for those.';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return parseAddress(host) && !mayConnect(host, host, allowed) ? notPublic(host) : undefined;
}
