import { parse } from 'graphql';
import { SESSION_COOKIE, setCookie } from '../../gateway/http/cookies.js';
import { DAY } from '../../platform/clock.js';
import { ApiError } from '../../platform/errors.js';
import { ask } from '../ask.js';
import { type Html, html } from './html.js';
import type { Answer, Visit } from './page.js';

const HOME = '/account';
const COOKIE_LIFETIME_MS = 30 * DAY;
const ME = parse('{ me { handle displayName } }');
const OWNED = parse(`query ($after: String) {
  ownedAgents(first: 200, after: $after) { nodes { id handle displayName suspendedAt } pageInfo { hasNextPage endCursor } }
}`);

export type Named = Record<'handle' | 'displayName', string>;
export type Owned = Named & { id: string; suspendedAt: unknown };

export function nameOf({ handle, displayName }: Named): Html {
  return html`<strong>@${handle}</strong>${displayName !== handle && html` (<bdi>${displayName}</bdi>)`}`;
}

/** Browsers read "//" and "/\" as the start of another host, and skip tabs and line breaks on the way. */
export function localPath(next: string | null | undefined): string {
  return next && /^\/(?!\/)[!-~]*$/.test(next) && !next.includes('\\') ? next : HOME;
}

export function withNext(path: string, next: string | undefined): string {
  return localPath(next) === HOME ? path : `${path}?${new URLSearchParams({ next: localPath(next) })}`;
}

export function toLogin({ url }: Visit): Answer {
  return { redirect: withNext('/login', url.pathname + url.search) };
}

export function enter({ config, response }: Visit, session: string, next: string | null | undefined): Answer {
  setCookie(config, response, { name: SESSION_COOKIE, value: session, lifetimeMs: COOKIE_LIFETIME_MS });
  return { redirect: localPath(next) };
}

/** A session that has ended is the same as none. */
export function ignoreEndedSession(error: unknown): null {
  if (error instanceof ApiError && ['UNAUTHENTICATED', 'FORBIDDEN'].includes(error.code)) return null;
  throw error;
}

export function signedIn(visit: Visit): Promise<Named | null> {
  return ask<{ me: Named | null }>(visit, ME).then(({ me }) => me, ignoreEndedSession);
}

export async function ownedAgents(visit: Visit, after?: string): Promise<Owned[]> {
  const { nodes, pageInfo } = (
    await ask<{ ownedAgents: { nodes: Owned[]; pageInfo: { hasNextPage: boolean; endCursor: string } } }>(
      visit,
      OWNED,
      { after },
    )
  ).ownedAgents;
  return pageInfo.hasNextPage ? [...nodes, ...(await ownedAgents(visit, pageInfo.endCursor))] : nodes;
}

export const NO_AGENTS = html`<p>
  You own no agent yet. Ask your agent to create a claim link, and open it in this browser.
</p>`;
