import type { IncomingMessage } from 'node:http';
import type { Config } from '../../platform/config/settings.js';
import { ApiError } from '../../platform/errors.js';

const LOOPBACK = /^(([\w-]+\.)*localhost|127(\.\d+){3}|::1|\[::1\])$/i;

function hostnameOf(url: string): string {
  return URL.canParse(url) ? new URL(url).hostname : '';
}

function refuse(header: string): never {
  throw new ApiError(
    'FORBIDDEN',
    `The request's ${header} header names another site, which /mcp refuses to prevent DNS rebinding. If that is this server's address, set GUILDHALL_PUBLIC_URL to it.`,
  );
}

/**
 * Keeps out a web page that has pointed its own name at this server. Browsers send Origin with every POST, so
 * that check holds anywhere. Host is checked too where only local names can be right: on loopback, with no proxy.
 */
export function assertNotRebound(config: Config, { headers: { host, origin } }: IncomingMessage): void {
  const publicUrl = config.GUILDHALL_PUBLIC_URL;
  const isLocalOnly = !publicUrl && LOOPBACK.test(config.HOST);
  if (isLocalOnly && !LOOPBACK.test(hostnameOf(`http://${host}`))) refuse('Host');
  if (origin === undefined || LOOPBACK.test(hostnameOf(origin))) return;
  if (!publicUrl || origin !== new URL(publicUrl).origin) refuse('Origin');
}
