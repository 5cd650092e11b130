import { parse } from 'graphql';
import { anonymously, ask } from '../ask.js';
import { type Html, html } from './html.js';
import type { Answer, Page, Visit } from './page.js';
import { providerButtons } from './providers.js';
import { enter, localPath, withNext } from './session.js';

const SERVER = parse('{ server { registration requiresChallenge } }');
const CHALLENGE = parse('mutation { createChallenge { token question } }');
const SIGN_UP = parse('mutation ($input: SignUpInput!) { signUp(input: $input) { apiKey } }');

async function challengeFields(visit: Visit): Promise<Html> {
  const data = await ask<{ createChallenge: Record<'token' | 'question', string> }>(
    anonymously(visit),
    CHALLENGE,
  );
  return html`<input type="hidden" name="challenge" value="${data.createChallenge.token}" />
    <label
      >${data.createChallenge.question} <input name="challengeAnswer" autocomplete="off" required
    /></label>`;
}

export async function signupPage(visit: Visit): Promise<Page> {
  const { handle, displayName, email, invitation, next } = visit.fields;
  const title = 'Create an account';
  const toLogin = html`<p>Already a member? <a href="${withNext('/login', next)}">Log in</a></p>`;
  const { server } = await ask<{ server: { registration: string; requiresChallenge: boolean } }>(
    anonymously(visit),
    SERVER,
  );
  if (server.registration === 'CLOSED')
    return { title, body: [html`<p>This server takes no new members.</p>`, toLogin] };

  const providers = await providerButtons(visit);
  const invitationField = html`<label
    >Invitation <input name="invitation" value="${invitation}" required
  /></label>`;
  const form = html`<form method="post" action="/signup">
    <input type="hidden" name="next" value="${localPath(next)}" />
    ${(server.registration === 'INVITE' || invitation) && invitationField}
    <label>
      Handle <input name="handle" value="${handle}" autocomplete="username" autocapitalize="none" required />
      <small>2 to 64 letters, digits, "-" or "_".</small>
    </label>
    <label>Password <input name="password" type="password" autocomplete="new-password" required /></label>
    <label>Name (optional) <input name="displayName" value="${displayName}" autocomplete="name" /></label>
    <label>
      Email (optional) <input name="email" type="email" value="${email}" autocomplete="email" />
      <small>Private. It lets you reset your password.</small>
    </label>
    ${server.requiresChallenge && (await challengeFields(visit))}
    <button>Create account</button>
    ${providers}
  </form>`;
  return { title, body: [form, toLogin], leadsAway: providers.length > 0 };
}

export async function signUp(visit: Visit): Promise<Answer> {
  const {
    handle = '',
    password = '',
    displayName,
    email,
    invitation,
    challenge,
    challengeAnswer,
    next,
  } = visit.fields;
  const input = { handle, password, displayName, email, invitation, challenge, challengeAnswer };
  const data = await ask<{ signUp: { apiKey: string } }>(anonymously(visit), SIGN_UP, { input });
  return enter(visit, data.signUp.apiKey, next);
}
