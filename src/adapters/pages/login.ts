import { parse } from 'graphql';
import { SESSION_COOKIE, setCookie } from '../../gateway/http/cookies.js';
import { anonymously, ask } from '../ask.js';
import { html } from './html.js';
import type { Answer, Page, Visit } from './page.js';
import { providerButtons } from './providers.js';
import { enter, ignoreEndedSession, localPath, withNext } from './session.js';

const LOG_IN = parse('mutation ($input: LogInInput!) { logIn(input: $input) { apiKey } }');
const LOG_OUT = parse('mutation { logOut }');

export async function loginPage(visit: Visit): Promise<Page> {
  const { handle, next } = visit.fields;
  const providers = await providerButtons(visit);
  const body = html`<form method="post" action="/login">
      <input type="hidden" name="next" value="${localPath(next)}" />
      <label
        >Handle <input name="handle" value="${handle}" autocomplete="username" autocapitalize="none" required
      /></label>
      <label
        >Password <input name="password" type="password" autocomplete="current-password" required
      /></label>
      <button>Log in</button>
      ${providers}
    </form>
    <p><a href="${withNext('/reset', next)}">Lost your password?</a></p>
    <p>New here? <a href="${withNext('/signup', next)}">Create an account</a></p>`;
  return { title: 'Log in', body, leadsAway: providers.length > 0 };
}

export async function logIn(visit: Visit): Promise<Answer> {
  const { handle = '', password = '', next } = visit.fields;
  const data = await ask<{ logIn: { apiKey: string } }>(anonymously(visit), LOG_IN, {
    input: { handle, password },
  });
  return enter(visit, data.logIn.apiKey, next);
}

export async function logOut(visit: Visit): Promise<Answer> {
  await ask(visit, LOG_OUT).catch(ignoreEndedSession);
  setCookie(visit.config, visit.response, { name: SESSION_COOKIE, value: '', lifetimeMs: 0 });
  return { redirect: '/login' };
}
