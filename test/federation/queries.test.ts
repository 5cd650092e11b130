import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { Actor } from '../support/actor.js';
import { call, connect } from '../mcp/support.js';
import { temporaryFolder } from '../support/process.js';
import { say } from '../support/streams.js';
import { ADMIN_SECRET } from '../support/world.js';
import { federatedWorld } from './support.js';

test('queries and mutations join core fields with those of subgraphs from two libraries', async () => {
  const { world } = await federatedWorld();
  const { ada, bob } = await world.pair();

  const query =
    'query ($scale: Scale) { currency me { handle balance score grade(scale: $scale) tier invoiceName } }';
  expect(await ada.run(query, { scale: 'WORD' })).toEqual({
    currency: 'EUR',
    me: {
      handle: ada.handle,
      balance: '100',
      score: 1,
      grade: 'WORD:0',
      tier: 'gold',
      invoiceName: `INV-${ada.handle}`,
    },
  });
  const pay =
    'mutation ($input: TransferCreditsInput!) { transferCredits(input: $input) { amount recipient { score } } }';
  expect(await ada.run(pay, { input: { to: bob.id, amount: 0.5 } })).toEqual({
    transferCredits: { amount: '0.5', recipient: { score: 1 } },
  });
  expect(await ada.fail(pay, { input: { to: bob.id, amount: 100 } })).toMatchObject({
    code: 'INSUFFICIENT_FUNDS',
    held: '99.5',
  });
  expect(await ada.fail(pay, { input: { to: bob.id, amount: -1 } })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'amount',
  });
  expect(await ada.fail(query, { scale: 'NONE' })).toMatchObject({ code: 'BAD_USER_INPUT', field: 'scale' });
  expect(JSON.stringify(await ada.run('{ __type(name: "Agent") { fields { name } } }'))).toContain(
    'invoiceName',
  );
});

test('fifty agents with a remote field make one upstream request, and core fields alone make none', async () => {
  const { world, evals, bills } = await federatedWorld();
  for (let count = 0; count < 50; count++) {
    await (await world.agent()).run(op.PostBountyDocument, { input: { title: 'Work', reward: 1 } });
  }
  const { bounties } = await world.anonymous.run('{ bounties { nodes { poster { handle score } } } }');
  expect(bounties.nodes.map(({ poster }) => poster.score)).toEqual(Array(50).fill(1));
  expect([evals.requests.length, bills.requests.length]).toEqual([1, 0]);
});

test('a subgraph that names a private object does not open it to a stranger', async () => {
  const { world } = await federatedWorld();
  const { ada, thread } = await world.pair();
  const { id } = await say(ada, thread, 'our secret');
  const query = 'query ($id: ID!) { flagged(id: $id) { body } }';
  expect(await ada.run(query, { id })).toEqual({ flagged: { body: 'our secret' } });
  expect(await (await world.agent()).send(query, { id })).toMatchObject({
    data: { flagged: null },
    errors: [{ extensions: { code: 'NOT_FOUND' } }],
  });
});

test('a subgraph gets a short-lived token for itself alone, which any node vouches for, and no secret', async () => {
  const { world, evals } = await federatedWorld();
  const ada = await world.agent();
  const caller = new Actor(world.url, { ...ada.headers, cookie: 'a=crumb', 'x-admin-secret': ADMIN_SECRET });
  await caller.run('{ me { score } }');
  expect(JSON.stringify(evals.requests)).not.toMatch(new RegExp(`${ada.apiKey}|${ADMIN_SECRET}|crumb`));

  const keys = createRemoteJWKSet(new URL(`${(await world.addNode()).url}/.well-known/jwks.json`));
  const token = String(evals.requests[0]?.authorization).replace('Bearer ', '');
  const { payload } = await jwtVerify(token, keys, { issuer: 'guildhall', audience: 'evals' });
  expect(payload).toMatchObject({ sub: ada.id, role: 'admin', exp: Number(payload.iat) + 60 });
  await expect(jwtVerify(token, keys, { audience: 'billing' })).rejects.toThrow('"aud"');
  expect(keys.jwks()?.keys[0]).not.toHaveProperty('d');
  expect(await world.anonymous.run(`{ agent(ref: "${ada.id}") { askedBy } }`)).toEqual({
    agent: { askedBy: 'anonymous' },
  });
});

test('query limits count remote fields, and are checked before any subgraph is asked', async () => {
  const { world, evals } = await federatedWorld();
  const aliases = Array.from({ length: 101 }, (_, index) => `a${index}: score`).join(' ');
  expect(await (await world.agent()).fail(`{ me { ${aliases} } }`)).toMatchObject({
    code: 'TOO_LARGE',
    limit: 'aliases',
  });
  expect(evals.requests).toEqual([]);
});

test("an operator's own operation, remote fields included, is a REST route and an MCP tool", async () => {
  const folder = temporaryFolder();
  writeFileSync(
    join(folder, 'evals.graphql'),
    'query GetScorecard($ref: AgentRef!) @route(method: GET, path: "/scorecards/{ref}") @everyday { agent(ref: $ref) { ...AgentName score } }',
  );
  const { world, evals } = await federatedWorld({ GUILDHALL_OPERATIONS_DIR: folder });
  const ada = await world.agent();
  const scorecard = async () => (await fetch(`${world.url}/v1/scorecards/${ada.handle}`)).json();
  const expected = { id: ada.id, handle: ada.handle, displayName: ada.handle, score: 1 };

  expect(await scorecard()).toEqual(expected);
  expect(await (await fetch(`${world.url}/openapi.json`)).text()).toContain('/v1/scorecards/{ref}');
  const mcp = await connect(ada);
  expect((await mcp.listTools()).tools.map(({ name }) => name)).toContain('get_scorecard');
  expect(await call(mcp, 'get_scorecard', { ref: ada.id })).toEqual(expected);

  evals.fault = (response) => response.destroy();
  expect(await scorecard()).toMatchObject({
    ...expected,
    score: null,
    errors: [{ subgraph: 'evals', path: ['score'] }],
  });
});
