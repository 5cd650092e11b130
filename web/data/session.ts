import { createContext, use } from 'react';
import type { SessionQuery } from '../shell/generated/documents';

export type Me = NonNullable<SessionQuery['me']>;

export const SessionContext = createContext<SessionQuery | null>(null);

export function useServer(): SessionQuery['server'] {
  return (use(SessionContext) as SessionQuery).server;
}

/** Null for a visitor who has not logged in. */
export function useMe(): Me | null {
  return (use(SessionContext) as SessionQuery).me;
}

export function moderates(me: Me | null): boolean {
  return me?.role === 'ADMIN' || me?.role === 'MODERATOR';
}

/** The address of the server's own login or signup page, which leads back here. */
export function entrance(page: 'login' | 'signup'): string {
  return `/${page}?${new URLSearchParams({ next: location.pathname + location.search })}`;
}

export async function endSession(): Promise<void> {
  await fetch('/logout', { method: 'POST', redirect: 'manual' });
}
