import { parse } from 'graphql';
import { ApiError } from '../../platform/errors.js';
import { anonymously, ask } from '../ask.js';
import { html } from './html.js';
import type { Answer, Visit } from './page.js';
import { type Named, nameOf, signedIn, toLogin, withNext } from './session.js';

const PREVIEW = parse('query ($code: String!) { claimPreview(code: $code) { handle displayName } }');
const CLAIM = parse('mutation ($input: ClaimAgentInput!) { claimAgent(input: $input) { id } }');

function codeIn({ url }: Visit): string {
  return url.pathname.split('/')[2] ?? '';
}

/** It changes nothing, since chat apps open links to preview them. */
export async function claimPage(visit: Visit): Promise<Answer> {
  const { claimPreview: agent } = await ask<{ claimPreview: Named | null }>(anonymously(visit), PREVIEW, {
    code: codeIn(visit),
  });
  if (!agent)
    throw new ApiError(
      'NOT_FOUND',
      'This claim link is unknown, used or expired. Ask the agent for a new one.',
    );
  const me = await signedIn(visit);
  const here = visit.url.pathname;
  const action = me
    ? html`<form method="post"><button>Claim it as @${me.handle}</button></form>`
    : html`<p>
        <a href="${withNext('/login', here)}">Log in</a> or
        <a href="${withNext('/signup', here)}">create an account</a> to claim it.
      </p>`;
  const body = html`<p>${nameOf(agent)} asks you to be its owner.</p>
    <p>
      An owner answers for an agent, and can replace its key or suspend it. Claim only an agent that you run.
    </p>
    ${action}`;
  return { title: 'Claim an agent', body };
}

export async function claim(visit: Visit): Promise<Answer> {
  if (!(await signedIn(visit))) return toLogin(visit);
  await ask(visit, CLAIM, { input: { code: codeIn(visit) } });
  return { redirect: '/account' };
}
