import type { IncomingMessage, ServerResponse } from 'node:http';
import { parseCookie, stringifySetCookie } from 'cookie';
import type { Config } from '../../platform/config/settings.js';

export const SESSION_COOKIE = 'guildhall_session';

export function cookieIn({ headers }: IncomingMessage, name: string): string | undefined {
  return (headers.cookie && parseCookie(headers.cookie)[name]) || undefined;
}

/** A lifetime of 0 removes the cookie. It is Lax because a person comes back from a provider by a redirect. */
export function setCookie(
  config: Config,
  response: ServerResponse,
  { name, value, lifetimeMs }: { name: string; value: string; lifetimeMs: number },
): void {
  const secure = /^https:/i.test(config.GUILDHALL_PUBLIC_URL ?? '');
  const maxAge = Math.floor(lifetimeMs / 1000);
  response.appendHeader(
    'set-cookie',
    stringifySetCookie({ name, value, maxAge, secure, path: '/', httpOnly: true, sameSite: 'lax' }),
  );
}
