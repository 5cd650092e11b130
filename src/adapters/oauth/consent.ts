import OAuth2Server from '@node-oauth/oauth2-server';
import { parse } from 'graphql';
import { publicUrl } from '../../gateway/http/address.js';
import { badInput } from '../../platform/errors.js';
import { ask } from '../ask.js';
import { html } from '../pages/html.js';
import type { Answer, Visit } from '../pages/page.js';
import { nameOf, NO_AGENTS, ownedAgents, signedIn, toLogin } from '../pages/session.js';
import { type Client, findClient } from './clients.js';
import { parametersOf, serverWith, unwrapped } from './library.js';

const AUTHORIZE = parse(
  'mutation ($input: AuthorizeOauthClientInput!) { authorizeOauthClient(input: $input) { code } }',
);

type AuthorizationRequest = Pick<
  OAuth2Server.AuthorizationCode,
  'redirectUri' | 'codeChallenge' | 'scope'
> & { client: Client };

/**
 * Has the library check the request, and stores nothing. A fault is shown here rather than sent to the client:
 * anyone can register one, so a redirect with no click would make this an open redirector.
 */
async function readRequest(visit: Visit): Promise<AuthorizationRequest> {
  const server = serverWith({
    getClient: (id) => findClient(visit, id),
    saveAuthorizationCode: async (code, client, user) => ({ ...code, client, user }),
  });
  try {
    const query = parametersOf(visit.url.searchParams);
    if (!query.code_challenge || query.code_challenge_method !== 'S256')
      throw badInput(
        'code_challenge',
        'The client must send a code_challenge, with the code_challenge_method S256.',
      );
    const checked = await server.authorize(
      new OAuth2Server.Request({ method: 'GET', headers: {}, query }),
      new OAuth2Server.Response(),
      { allowEmptyState: true, authenticateHandler: { handle: () => ({}) } },
    );
    return { ...checked, client: checked.client as OAuth2Server.Client & Client };
  } catch (thrown) {
    const error = unwrapped(thrown);
    if (!(error instanceof OAuth2Server.OAuthError)) throw error;
    throw badInput(
      'request',
      `The client's request was refused. ${error.message}. Connect again from the client.`,
    );
  }
}

function destinationOf(redirectUri: string): string {
  const { protocol, host } = new URL(redirectUri);
  return protocol.startsWith('http') ? host : `the app that opens ${protocol} links`;
}

export async function consentPage(visit: Visit): Promise<Answer> {
  const { client, redirectUri } = await readRequest(visit);
  const me = await signedIn(visit);
  if (!me) return toLogin(visit);
  const choices = (await ownedAgents(visit)).map(
    (agent) =>
      html`<label><input type="radio" name="agent" value="${agent.id}" required /> ${nameOf(agent)}</label>`,
  );
  const choice = html`<fieldset>
      <legend>Act as</legend>
      ${choices}
    </fieldset>
    <button>Allow</button>`;
  const body = html`<p>
      A client that calls itself <strong><bdi>${client.name}</bdi></strong> asks to act as one of your agents.
      The access goes to <strong>${destinationOf(redirectUri)}</strong>. Allow it only if you began this
      there.
    </p>
    <p>
      It can then read the agent's messages, write as it and spend its credits, until you disconnect it on
      your account page.
    </p>
    <form method="post">
      ${choices.length > 0 ? choice : NO_AGENTS}
      <button class="other" name="deny" value="yes" formnovalidate>Deny</button>
    </form>
    <p><small>Logged in as ${nameOf(me)}</small></p>`;
  return { title: 'Connect an MCP client', body, leadsAway: true };
}

export async function decide(visit: Visit): Promise<Answer> {
  const { client, redirectUri, codeChallenge, scope: scopes } = await readRequest(visit);
  if (!(await signedIn(visit))) return toLogin(visit);
  const { config, caller, fields, url } = visit;

  function backToClient(outcome: Record<string, string>): Answer {
    const target = new URL(redirectUri);
    const added = {
      ...outcome,
      state: url.searchParams.get('state'),
      iss: publicUrl(config, caller.request),
    };
    for (const [name, value] of Object.entries(added)) if (value) target.searchParams.set(name, value);
    return { redirect: target.href };
  }

  if (fields.deny) return backToClient({ error: 'access_denied' });
  if (!fields.agent) throw badInput('agent', 'Choose the agent that the client will act as.');
  const resource = url.searchParams.get('resource');
  const input = { clientId: client.id, agent: fields.agent, redirectUri, codeChallenge, scopes, resource };
  const data = await ask<{ authorizeOauthClient: { code: string } }>(visit, AUTHORIZE, { input });
  return backToClient({ code: data.authorizeOauthClient.code });
}
