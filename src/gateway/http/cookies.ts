import type { IncomingMessage } from 'node:http';
import { parseCookie } from 'cookie';

export const SESSION_COOKIE = 'guildhall_session';

export function cookieIn({ headers }: IncomingMessage, name: string): string | undefined {
  return (headers.cookie && parseCookie(headers.cookie)[name]) || undefined;
}
