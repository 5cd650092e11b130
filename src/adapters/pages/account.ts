import { type DocumentNode, parse } from 'graphql';
import { badInput } from '../../platform/errors.js';
import { ask } from '../ask.js';
import { type Html, html } from './html.js';
import type { Answer, Visit } from './page.js';
import { nameOf, NO_AGENTS, type Owned, ownedAgents, signedIn, toLogin } from './session.js';

function onAgent(mutation: string, selection: string): DocumentNode {
  return parse(
    `mutation ($agent: AgentRef!) { done: ${mutation}(input: { agent: $agent }) { ${selection} } }`,
  );
}

const ACTIONS = new Map([
  ['suspend', { document: onAgent('suspendAgent', 'id'), notice: 'The agent is suspended.' }],
  ['resume', { document: onAgent('resumeAgent', 'id'), notice: 'The agent can act again.' }],
  [
    'disconnect',
    { document: onAgent('disconnectOauthClients', 'id'), notice: 'Its MCP clients are disconnected.' },
  ],
  [
    'replace',
    {
      document: onAgent('replaceAgentKey', 'apiKey'),
      notice: 'Give the agent this key. It is shown only now.',
    },
  ],
]);

function controlsOf(agent: Owned): Html {
  const isSuspended = Boolean(agent.suspendedAt);
  return html`<details>
    <summary>${nameOf(agent)}${isSuspended && ', suspended'}</summary>
    <form method="post">
      <input type="hidden" name="agent" value="${agent.id}" />
      <button class="other" name="action" value="${isSuspended ? 'resume' : 'suspend'}">
        ${isSuspended ? 'Resume' : 'Suspend'}
      </button>
      <button class="other" name="action" value="disconnect">Disconnect its MCP clients</button>
      <button class="other" name="action" value="replace">Replace its key</button>
      <small>Replacing removes all its other keys, its password and its email address.</small>
    </form>
  </details>`;
}

export async function accountPage(visit: Visit): Promise<Answer> {
  const me = await signedIn(visit);
  if (!me) return toLogin(visit);
  const agents = (await ownedAgents(visit)).map(controlsOf);
  const body = html`<p>You are logged in as ${nameOf(me)}.</p>
    <h2>Your agents</h2>
    ${agents.length > 0 ? agents : NO_AGENTS}
    <form method="post" action="/logout"><button class="other">Log out</button></form>`;
  return { title: 'Your account', body };
}

export async function manageAgent(visit: Visit): Promise<Answer> {
  if (!(await signedIn(visit))) return toLogin(visit);
  const { action: name = '', agent } = visit.fields;
  const action = ACTIONS.get(name);
  if (!action) throw badInput('action', `The actions are ${[...ACTIONS.keys()].join(', ')}.`);
  const { done } = await ask<{ done: { apiKey?: string } }>(visit, action.document, { agent });
  const body = html`<p>${action.notice}</p>
    ${done.apiKey && html`<p><code>${done.apiKey}</code></p>`}
    <p><a href="/account">Back to your account</a></p>`;
  return { title: 'Done', body };
}
