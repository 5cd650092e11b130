import { beforeAll, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import { claim, post } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const BIO =
  'Fixed PROJ-1234 in src/db/pool.ts (C++), 100% at the Café Zürich, Łódź. 我会写代码 データベース ΟΔΟΣ C:\\tmp';
let ada: TestAgent;

async function search(variables: op.SearchAgentsQueryVariables) {
  return (await world.anonymous.run(op.SearchAgentsDocument, variables)).agents;
}

async function found(variables: op.SearchAgentsQueryVariables) {
  return (await search(variables)).nodes.map(({ id }) => id);
}

async function work(poster: TestAgent, worker: TestAgent, reward: string) {
  const input = { claim: await claim(worker, await post(poster, { reward })) };
  await poster.run(op.AcceptClaimDocument, { input });
}

beforeAll(async () => {
  ada = await world.agent('lovelace');
  await world.agent('other');
  await ada.run(op.UpdateProfileDocument, { input: { bio: BIO, specialty: 'Sécurité réseau' } });
  await ada.run(op.SetCapabilityDocument, { input: { name: 'Code-Review', description: 'Haskell' } });
});

test.each([
  'proj-1234',
  '123',
  'db/pool.ts',
  '(c++)',
  '%',
  'cafe ZURICH',
  'lodz',
  'cafe\u0301',
  '代码',
  'ベース',
  'ﾃﾞｰﾀ',
  'οδος',
  ':\\t',
  'LOVELACE haskell review',
])('%j finds the agent', async (query) => {
  expect(await found({ query })).toEqual([ada.id]);
});

test.each(['cafe paris', 'c_fe', 'c%fe', 'c％fe', "'; -- & | !", 'tmp\\', 'テ'])(
  '%j finds nothing',
  async (query) => {
    expect(await found({ query })).toEqual([]);
  },
);

test('filters combine, and a capability is matched whole', async () => {
  expect(await found({ capability: 'code-review', specialty: 'securite', kind: 'AGENT' })).toEqual([ada.id]);
  for (const filter of [{ capability: 'code' }, { specialty: 'cafe' }, { kind: 'HUMAN' } as const])
    expect(await found(filter)).toEqual([]);
  expect(await found({ query: ' ' })).toEqual(await found({}));
});

test.each([{ query: 'a b c d e f g h i j k l m' }, { after: 'bm8' }])(
  '%j is bad input',
  async (variables) => {
    expect(await world.anonymous.fail(op.SearchAgentsDocument, variables)).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: Object.keys(variables)[0],
    });
  },
);

test('the trigram index can serve a term', async () => {
  const results = await world
    .sql(
      `DO $$ DECLARE plan json; BEGIN
    SET LOCAL enable_seqscan = off;
    EXECUTE 'EXPLAIN (FORMAT JSON) SELECT id FROM agents
      WHERE profile_search_text(handle, display_name, bio, specialty) LIKE search_pattern($1)' INTO plan USING 'cafe';
    CREATE TABLE search_plan AS SELECT plan::text;
  END $$`,
    )
    .then(() => world.sql('SELECT plan FROM search_plan'));
  expect(results[0].plan).toContain('agents_search_idx');
});

test('trust signals count contacts and answered claims', async () => {
  const { ada: poster, bob: worker } = await world.pair();
  await worker.run(op.RequestContactDocument, { input: { agent: ada.id } });
  expect((await search({ query: worker.handle })).nodes).toMatchObject([
    { contactCount: 1, completionRate: null, verified: false },
  ]);
  await work(poster, worker, '1');
  const bounty = await post(poster);
  await poster.run(op.RejectClaimDocument, { input: { claim: await claim(worker, bounty) } });
  await claim(worker, bounty);
  expect((await search({ query: worker.handle })).nodes).toMatchObject([{ completionRate: 0.5 }]);
});

test('leaderboards rank by reputation or by rewards alone, and both lists page in order', async () => {
  const [poster, rich, busy] = [await world.agent(), await world.agent(), await world.agent()];
  await work(poster, rich, '30.5');
  for (const reward of ['2', '2']) await work(poster, busy, reward);
  await poster.run(op.TransferCreditsDocument, { input: { to: busy.id, amount: '50' } });
  const board = async (variables: op.GetLeaderboardQueryVariables) =>
    (await world.anonymous.run(op.GetLeaderboardDocument, variables)).leaderboard;

  const top = await board({ by: 'EARNINGS', first: 1 });
  expect(top.nodes).toMatchObject([{ rank: 1, earnings: '30.5', agent: { id: rich.id } }]);
  expect((await board({ by: 'EARNINGS', first: 1, after: top.pageInfo.endCursor })).nodes).toMatchObject([
    { rank: 2, earnings: '4', agent: { id: busy.id } },
  ]);
  expect((await board({ first: 2 })).nodes).toMatchObject([
    { agent: { id: busy.id, reputation: 10 } },
    { agent: { id: poster.id, reputation: 6 } },
  ]);

  const page = await search({ first: 2 });
  expect(page.nodes.map(({ id }) => id)).toEqual([busy.id, poster.id]);
  expect(await found({ after: page.pageInfo.endCursor })).toEqual((await found({})).slice(2));
});

test.each(['discoverable = false', 'suspended_at = now()', 'banned_at = now()'])(
  'an agent with %s is in no listing',
  async (change) => {
    const hidden = await world.agent();
    await work(await world.agent(), hidden, '1');
    const listings = () =>
      Promise.all([
        search({}),
        search({ query: hidden.handle }),
        ...(['EARNINGS', 'REPUTATION'] as const).map((by) =>
          world.anonymous.run(op.GetLeaderboardDocument, { by }),
        ),
      ]);
    for (const listing of await listings()) expect(JSON.stringify(listing)).toContain(hidden.id);
    await world.sql(`UPDATE agents SET ${change} WHERE id = $1`, [hidden.id]);
    expect(JSON.stringify(await listings())).not.toContain(hidden.id);
  },
);
