import { parse } from 'graphql';
import { cookieIn, setCookie } from '../../gateway/http/cookies.js';
import { MINUTE } from '../../platform/clock.js';
import { anonymously, ask } from '../ask.js';
import { type Html, html } from './html.js';
import type { Answer, Visit } from './page.js';
import { enter, localPath } from './session.js';

const TICKET_COOKIE = 'guildhall_sign_in';
const PROVIDERS = parse('{ signInProviders { id name } }');
const BEGIN = parse('mutation ($input: BeginSignInInput!) { beginSignIn(input: $input) { url ticket } }');
const FINISH = parse(
  'mutation ($input: FinishSignInInput!) { finishSignIn(input: $input) { next session { apiKey } } }',
);

/** They go inside a form, whose `next` and `invitation` they send along. */
export async function providerButtons(visit: Visit): Promise<Html[]> {
  const data = await ask<{ signInProviders: Record<'id' | 'name', string>[] }>(anonymously(visit), PROVIDERS);
  return data.signInProviders.map(
    ({ id, name }) =>
      html`<button class="other" formaction="/login/${id}" formnovalidate>Continue with ${name}</button>`,
  );
}

function providerIn({ url }: Visit): string {
  return url.pathname.split('/')[2] ?? '';
}

export async function leaveForProvider(visit: Visit): Promise<Answer> {
  const { config, response, fields } = visit;
  const input = { provider: providerIn(visit), invitation: fields.invitation, next: localPath(fields.next) };
  const { beginSignIn } = await ask<{ beginSignIn: Record<'url' | 'ticket', string> }>(
    anonymously(visit),
    BEGIN,
    { input },
  );
  setCookie(config, response, { name: TICKET_COOKIE, value: beginSignIn.ticket, lifetimeMs: 10 * MINUTE });
  return { redirect: beginSignIn.url };
}

export async function returnFromProvider(visit: Visit): Promise<Answer> {
  const { config, response, caller, url } = visit;
  if (!url.pathname.endsWith('/callback')) return { redirect: '/login' };
  const input = {
    provider: providerIn(visit),
    ticket: cookieIn(caller.request, TICKET_COOKIE) ?? '',
    query: url.search,
  };
  setCookie(config, response, { name: TICKET_COOKIE, value: '', lifetimeMs: 0 });
  const { finishSignIn } = await ask<{ finishSignIn: { next: string | null; session: { apiKey: string } } }>(
    anonymously(visit),
    FINISH,
    { input },
  );
  return enter(visit, finishSignIn.session.apiKey, finishSignIn.next);
}
