import { createHash } from 'node:crypto';
import { StreamableHTTPClientTransport, UnauthorizedError } from '@modelcontextprotocol/client';
import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../src/platform/clock.js';
import { call, connectOver, GENERATIONS } from '../mcp/support.js';
import { Actor } from '../support/actor.js';
import { startWorld, useWorld } from '../support/world.js';
import { Browser, ownerAndAgent, person } from './browser.js';

const world = useWorld();
// Never fetched: the tests read the redirect.
const REDIRECT = 'http://127.0.0.1/callback';
const VERIFIER = 'v'.repeat(43);
const CHALLENGE = createHash('sha256').update(VERIFIER).digest('base64url');
const INVALID_GRANT = { status: 400, error: 'invalid_grant' };

async function post(path: string, body: string | URLSearchParams, url = world.url) {
  const response = await fetch(url + path, { method: 'POST', body });
  return { status: response.status, ...(await response.json()) };
}

const register = (metadata: unknown = { redirect_uris: [REDIRECT] }, url = world.url) =>
  post('/oauth/register', JSON.stringify(metadata), url);
const bearer = (token: string) => new Actor(world.url, { authorization: `Bearer ${token}` });

async function setUp() {
  const { owner, agent } = await ownerAndAgent(world);
  const { client_id } = await register();
  const request = {
    client_id,
    response_type: 'code',
    redirect_uri: REDIRECT,
    state: 'a b',
    code_challenge: CHALLENGE,
    code_challenge_method: 'S256',
  };
  const path = (changes = {}) => `/oauth/authorize?${new URLSearchParams({ ...request, ...changes })}`;
  const token = (form: object) => post('/oauth/token', new URLSearchParams({ client_id, ...form }));
  const approve = async (changes = {}) =>
    new URL((await owner.submit(path(changes), { agent: agent.id })).location).searchParams.get('code');
  const redeem = (code: unknown, changes = {}) =>
    token({
      grant_type: 'authorization_code',
      code,
      code_verifier: VERIFIER,
      redirect_uri: REDIRECT,
      ...changes,
    });
  const refresh = ({ refresh_token }, changes = {}) =>
    token({ grant_type: 'refresh_token', refresh_token, ...changes });
  return { owner, agent, client_id, path, approve, redeem, refresh };
}

test.each(GENERATIONS)(
  'the official %s client signs in on a 401, and refreshes by itself',
  async (generation) => {
    const { owner, agent } = await ownerAndAgent(world);
    const kept = {};
    const keep = (name: string) => (value: unknown) => void (kept[name] = value);
    const authProvider = {
      redirectUrl: REDIRECT,
      clientMetadata: { client_name: '<Desk>', redirect_uris: [REDIRECT] },
      clientInformation: () => kept.client,
      saveClientInformation: keep('client'),
      tokens: () => kept.tokens,
      saveTokens: keep('tokens'),
      codeVerifier: () => kept.verifier,
      saveCodeVerifier: keep('verifier'),
      discoveryState: () => kept.discovery,
      saveDiscoveryState: keep('discovery'),
      redirectToAuthorization: keep('consent'),
    };
    const transport = new StreamableHTTPClientTransport(new URL(`${world.url}/mcp`), { authProvider });
    const client = await connectOver(transport, generation);
    expect(await call(client, 'get_agent', { ref: agent.handle })).toMatchObject({ id: agent.id });
    await expect(call(client, 'get_me')).rejects.toThrow(UnauthorizedError);

    expect((await new Browser(world.url).open(kept.consent)).location).toMatch(/^\/login\?next=%2Foauth/);
    expect((await owner.open(kept.consent)).text).toContain('&#60;Desk&#62;');
    const { location } = await owner.submit(kept.consent, { agent: agent.id });
    await transport.finishAuth(new URL(location).searchParams);
    expect(await call(client, 'get_me')).toMatchObject({ id: agent.id });

    const first = kept.tokens;
    await world.advanceClock(HOUR);
    expect(await call(client, 'get_me')).toMatchObject({ id: agent.id });
    expect(kept.tokens.refresh_token).not.toBe(first.refresh_token);
  },
);

test.each([
  ['/mcp?auth=required', {}, ''],
  ['/mcp', { authorization: 'Bearer gha_wrong' }, ', error="invalid_token"'],
])('%s with %j is challenged', async (path, headers, more) => {
  const body = '{"jsonrpc":"2.0","id":1,"method":"ping"}';
  const response = await fetch(world.url + path, { method: 'POST', headers, body });
  expect([response.status, response.headers.get('www-authenticate')]).toEqual([
    401,
    `Bearer resource_metadata="${world.url}/.well-known/oauth-protected-resource/mcp"${more}`,
  ]);
});

test('a faulty request is never redirected, and a denial is', async () => {
  const { owner, agent, path } = await setUp();
  for (const change of [
    { redirect_uri: `${REDIRECT}/` },
    { client_id: 'unknown' },
    { code_challenge: '' },
    { code_challenge: 'short' },
    { code_challenge_method: 'plain' },
    { response_type: 'token' },
    { resource: 'https://other.test/mcp' },
  ])
    expect(await owner.submit(path(change), { agent: agent.id }), JSON.stringify(change)).toMatchObject({
      status: 400,
      location: '',
    });
  expect((await owner.submit(path(), { deny: 'yes' })).location).toContain(
    `${REDIRECT}?error=access_denied&state=a+b&iss=`,
  );
});

test('the graph itself checks the owner and the redirect URI', async () => {
  const { owner, agent, client_id: clientId } = await setUp();
  const authorize =
    'mutation ($input: AuthorizeOauthClientInput!) { authorizeOauthClient(input: $input) { code } }';
  const input = { clientId, agent: agent.id, redirectUri: REDIRECT, codeChallenge: CHALLENGE };
  for (const other of [agent, (await person(world)).api])
    expect(await other.fail(authorize, { input })).toMatchObject({ code: 'FORBIDDEN' });
  expect(
    await owner.api.fail(authorize, { input: { ...input, redirectUri: 'https://other.test' } }),
  ).toMatchObject({ field: 'redirectUri' });
});

test('a code works once, for its own client, verifier and redirect URI, and expires', async () => {
  const { approve, redeem } = await setUp();
  const [code, late] = [await approve(), await approve()];
  const { client_id } = await register();
  for (const change of [{ client_id }, { code_verifier: 'w'.repeat(43) }, { redirect_uri: `${REDIRECT}/` }])
    expect(await redeem(code, change)).toMatchObject(INVALID_GRANT);
  expect(await redeem(code, { resource: 'https://other.test' })).toMatchObject({ error: 'invalid_target' });
  expect(await redeem(code, { code_verifier: '' })).toMatchObject({ error: 'invalid_request' });
  expect(await redeem(code, { grant_type: 'password' })).toMatchObject({ error: 'unauthorized_client' });
  const raced = await Promise.all([redeem(code), redeem(code), redeem(code)]);
  expect(raced.map(({ status }) => status).toSorted()).toEqual([200, 400, 400]);
  await world.advanceClock(5 * MINUTE);
  expect(await redeem(late)).toMatchObject(INVALID_GRANT);
});

test('a token never has the scopes that guard the account or the server', async () => {
  const { approve, redeem } = await setUp();
  const { scope } = await redeem(await approve());
  expect(scope).toContain('chat:write');
  expect(scope).not.toMatch(/account:manage|moderation|admin|\*/);
  expect(await redeem(await approve({ scope: 'chat:write admin account:manage *' }))).toMatchObject({
    scope: 'chat:write',
  });
});

test('refreshing replaces both tokens, and a late reuse ends the grant', async () => {
  const { approve, redeem, refresh } = await setUp();
  const first = await redeem(await approve());
  expect(await refresh(first, { client_id: (await register()).client_id })).toMatchObject(INVALID_GRANT);
  const second = await refresh(first);
  expect(await bearer(first.access_token).fail('{ me { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await refresh(first)).toMatchObject(INVALID_GRANT);
  await bearer(second.access_token).run('{ me { id } }');
  await world.advanceClock(2 * MINUTE);
  expect(await refresh(first)).toMatchObject(INVALID_GRANT);
  expect(await refresh(second)).toMatchObject(INVALID_GRANT);
});

test.each(['replace', 'suspend', 'disconnect'])(
  'the %s button stops both tokens, for the owner alone',
  async (action) => {
    const { owner, agent, approve, redeem, refresh } = await setUp();
    const tokens = await redeem(await approve());
    const form = { action, agent: agent.id };
    expect(await (await person(world)).submit('/account', form)).toMatchObject({ status: 403 });
    await bearer(tokens.access_token).run('{ me { id } }');
    await owner.submit('/account', form);
    await bearer(tokens.access_token).fail('{ me { id } }');
    expect(await refresh(tokens)).toMatchObject(INVALID_GRANT);
  },
);

async function oauthKeyOf(agent: Actor) {
  const { nodes } = (await agent.run('{ apiKeys { nodes { id kind name } } }')).apiKeys;
  return nodes.find(({ kind }) => kind === 'OAUTH');
}

test('revoking the listed key stops the refresh token, also after a refresh', async () => {
  const { agent, approve, redeem, refresh } = await setUp();
  const tokens = await redeem(await approve());
  const { id } = await oauthKeyOf(agent);
  const renewed = await refresh(tokens);
  expect(renewed.status).toBe(200);
  await agent.run(`mutation { revokeApiKey(input: { key: "${id}" }) { id } }`);
  expect(await refresh(renewed)).toMatchObject(INVALID_GRANT);
});

test('an idle client stays listed with the keys, since it can still refresh', async () => {
  const { agent, approve, redeem } = await setUp();
  await redeem(await approve());
  await world.advanceClock(DAY);
  expect(await oauthKeyOf(agent)).toMatchObject({ name: 'An MCP client' });
});

test.each([
  [
    { redirect_uris: ['cursor://app/callback', 'https://other.test/cb'] },
    { status: 201, token_endpoint_auth_method: 'none' },
  ],
  ...['http://other.test/cb', 'javascript://x', 'https://other.test/#x', '/cb'].map((uri) => [
    { redirect_uris: [uri] },
    { status: 400, error: 'invalid_redirect_uri' },
  ]),
  [{ redirect_uris: Array(11).fill(REDIRECT) }, { status: 400, error: 'invalid_redirect_uri' }],
  [
    { redirect_uris: [REDIRECT], client_name: 'a\u0000' },
    { status: 400, error: 'invalid_client_metadata' },
  ],
  [null, { status: 400, error: 'invalid_client_metadata' }],
])('registering %j gives %j', async (metadata, expected) => {
  expect(await register(metadata)).toMatchObject(expected);
});

test('registrations are throttled, and unused ones are dropped', async () => {
  const own = await startWorld();
  const answers = await Promise.all(Array.from({ length: 61 }, () => register(undefined, own.url)));
  expect(answers.filter(({ status }) => status !== 201)).toMatchObject([{ status: 429 }]);
  await own.advanceClock(7 * DAY);
  await register(undefined, own.url);
  expect(await own.sql('SELECT id FROM oauth_clients')).toHaveLength(1);
});
