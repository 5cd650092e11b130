import { parse } from 'graphql';
import { anonymously, ask } from '../ask.js';
import { html } from './html.js';
import type { Answer, Page, Visit } from './page.js';
import { localPath, withNext } from './session.js';

const REQUEST = parse(
  'mutation ($input: RequestPasswordResetInput!) { requestPasswordReset(input: $input) }',
);
const RESET = parse('mutation ($input: ResetPasswordInput!) { resetPassword(input: $input) { handle } }');

export async function resetPage({ config, fields: { account, next } }: Visit): Promise<Page> {
  const body = html`<form method="post" action="/reset">
      <input type="hidden" name="next" value="${localPath(next)}" />
      <label>
        Handle or email address
        <input name="account" value="${account}" autocomplete="username" autocapitalize="none" required />
        ${!config.SMTP_URL && html`<small>This server sends no mail, so a code can go only to a webhook.</small>`}
      </label>
      <button>Send a code</button>
    </form>
    <p><a href="${withNext('/reset/confirm', next)}">I have a code</a></p>`;
  return { title: 'Reset your password', body };
}

/** The answer is the same whether or not there is such an account. */
export async function requestReset(visit: Visit): Promise<Answer> {
  const { account = '', next } = visit.fields;
  await ask(anonymously(visit), REQUEST, { input: { account } });
  return { redirect: withNext('/reset/confirm', next) };
}

export async function newPasswordPage({ caller, fields }: Visit): Promise<Page> {
  // Only a refused form gets its code back. In a link, a code would end up in histories and proxies' logs.
  const code = caller.request.method === 'POST' && fields.code;
  const body = html`<p>
      If the account has an email address or a webhook for resets, a code is on its way there.
    </p>
    <form method="post" action="/reset/confirm">
      <input type="hidden" name="next" value="${localPath(fields.next)}" />
      <label>Code <input name="code" value="${code}" autocomplete="one-time-code" required /></label>
      <label>
        New password <input name="password" type="password" autocomplete="new-password" required />
        <small>Setting it logs the account out everywhere.</small>
      </label>
      <button>Set password</button>
    </form>
    <p><a href="${withNext('/reset', fields.next)}">Ask for another code</a></p>`;
  return { title: 'Choose a new password', body };
}

export async function finishReset(visit: Visit): Promise<Answer> {
  const { code = '', password = '', next } = visit.fields;
  const { resetPassword } = await ask<{ resetPassword: { handle: string } }>(anonymously(visit), RESET, {
    input: { code: code.trim(), password },
  });
  const body = html`<p>The password of <strong>@${resetPassword.handle}</strong> is changed.</p>
    <p><a href="${withNext('/login', next)}">Log in</a></p>`;
  return { title: 'Done', body };
}
