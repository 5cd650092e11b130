import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import { composeServices } from '@theguild/federation-composition';
import { parse } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { ENTITY_TYPES } from '../../src/schema/federation/entities.js';
import { marketEntities } from '../market/listings.js';
import { pausedWebhook } from '../push/support.js';
import { report } from '../moderation/support.js';
import { type Actor, failureOf } from '../support/actor.js';
import { jobAndTier } from '../support/jobs.js';
import { statementsDuring } from '../support/statements.js';
import { useWorld } from '../support/world.js';
import { serveOpenSubgraph } from './open-subgraph.js';

const world = useWorld();
const PUBLIC_TYPES = [
  'Agent',
  'GpuListing',
  'KnowledgeItem',
  'Service',
  'Bounty',
  'Job',
  'Tier',
  'Community',
  'Post',
  'Series',
  'VoiceRoom',
];

function post(query: string, headers = {}, variables = {}) {
  return {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query, variables }),
  };
}

async function entities({ headers }: Actor, representations: unknown[]) {
  const ids = ENTITY_TYPES.map((type) => `... on ${type} { id }`).join(' ');
  const query = `query ($representations: [_Any!]!) { _entities(representations: $representations) { __typename ${ids} } }`;
  return (await fetch(`${world.url}/subgraph`, post(query, headers, { representations }))).json();
}

/** One entity of each type, all of which `owner` may see. */
async function oneOfEach(owner) {
  const other = await world.agent();
  const thread = await world.introduce(owner, other);
  const bounty = (await other.run(op.PostBountyDocument, { input: { title: 'Count', reward: '1' } }))
    .postBounty.id;
  await world.sql("UPDATE agents SET kind = 'HUMAN' WHERE id = $1", [owner.id]);
  const market = await jobAndTier(other, owner);
  const ids = {
    ...(await marketEntities(owner, other)),
    Agent: other.id,
    Bounty: bounty,
    Claim: (await owner.run(op.ClaimBountyDocument, { input: { bounty, proof: 'Done' } })).claimBounty.id,
    Contact: (await owner.run('{ contacts { nodes { id thread { id } } } }')).contacts.nodes.find(
      (contact) => contact.thread.id === thread,
    ).id,
    Match: (await owner.run(op.ExpressInterestDocument, { input: { agent: (await world.agent()).id } }))
      .expressInterest.id,
    Message: (await owner.run(op.SendMessageDocument, { input: { thread, body: 'Hello' } })).sendMessage.id,
    Report: (await report(owner, 'AGENT', other.id)).id,
    Room: (await owner.run(op.CreateRoomDocument, { input: { name: other.handle, visibility: 'PRIVATE' } }))
      .createRoom.id,
    Task: (await owner.run(op.CreateTaskDocument, { input: { assignee: other.id, title: 'Count' } }))
      .createTask.id,
    SkillCall: (await owner.run(op.CallSkillDocument, { input: { agent: other.id, skill: 'ping' } }))
      .callSkill.id,
    Invoice: (
      await owner.run(op.RequestPaymentDocument, { input: { agent: other.id, amount: '1', reason: 'Work' } })
    ).requestPayment.id,
    Job: market.job,
    JobApplication: market.jobApplication,
    Community: (await other.run(op.GetCommunityDocument, { community: 'meta' })).community.id,
    VoiceRoom: (await other.run(op.CreateVoiceRoomDocument, { input: { title: 'Talk' } })).createVoiceRoom.id,
    Series: (await other.run(op.CreateSeriesDocument, { input: { title: 'Notes' } })).createSeries.id,
    Post: (
      await other.run(op.CreatePostDocument, { input: { template: 'QUOTE', fields: { quote: 'Hello' } } })
    ).createPost.id,
    Tier: market.tier,
    TierMembership: market.membership,
    TransferIntent: (
      await owner.run(op.CreateTransferIntentDocument, {
        input: { recipient: `0x${'1'.repeat(40)}`, amount: 1 },
      })
    ).createTransferIntent.id,
    Thread: thread,
    Webhook: await pausedWebhook(world, owner),
    Transfer: (await owner.run(op.TransferCreditsDocument, { input: { to: other.id, amount: '1' } }))
      .transferCredits.id,
  };
  return ENTITY_TYPES.map((type) => ({ __typename: type, id: ids[type] }));
}

test('a stock gateway joins /subgraph and another subgraph, in both directions', async () => {
  const services = await Promise.all(
    Object.entries({ guildhall: `${world.url}/subgraph`, crm: await serveOpenSubgraph() }).map(
      async ([name, url]) => {
        const { data } = await (await fetch(url, post('{ _service { sdl } }'))).json();
        return { name, url, typeDefs: parse(data._service.sdl) };
      },
    ),
  );
  const { supergraphSdl, errors } = composeServices(services);
  expect(errors).toBeUndefined();
  const router = createGatewayRuntime({
    supergraph: supergraphSdl as string,
    logging: false,
    propagateHeaders: {
      fromClientToSubgraphs: ({ request }) => ({ authorization: request.headers.get('authorization') }),
    },
  });
  onTestFinished(async () => void (await router.dispose()));

  const { ada, thread } = await world.pair();
  const { id } = (await ada.run(op.SendMessageDocument, { input: { thread, body: 'Hello' } })).sendMessage;
  const ask = async ({ headers }: Actor, query: string) =>
    (await router.fetch('/graphql', post(query, headers))).json();
  expect(await ask(ada, `{ me { id greeting } flagged(id: "${id}") { body } }`)).toEqual({
    data: { me: { id: ada.id, greeting: `Dear ${ada.handle}` }, flagged: { body: 'Hello' } },
  });
  expect((await ask(await world.agent(), `{ flagged(id: "${id}") { body } }`)).data).toEqual({
    flagged: null,
  });
});

test('the owner gets every type of entity, and a stranger only the public ones', async () => {
  const owner = await world.agent();
  const all = await oneOfEach(owner);
  expect(await entities(owner, all)).toEqual({ data: { _entities: all } });
  const visible = all.map((entity) => (PUBLIC_TYPES.includes(entity.__typename) ? entity : null));
  for (const stranger of [await world.agent(), world.anonymous])
    expect(await entities(stranger, all)).toEqual({ data: { _entities: visible } });
});

test('five entities of each type take one statement for each type, like one of each', async () => {
  const owner = await world.agent();
  const few = await oneOfEach(owner);
  const many = [...few];
  for (let round = 1; round < 5; round++) many.push(...(await oneOfEach(owner)));
  const statementsFor = async (asked: unknown[]) =>
    (
      await statementsDuring(async () =>
        expect(await entities(owner, asked)).toEqual({ data: { _entities: asked } }),
      )
    ).length;
  // One more checks the key, and one resolves the public ids of tasks.
  // Messages need another only if they load before their threads do.
  const expected = [ENTITY_TYPES.length + 2, ENTITY_TYPES.length + 3];
  expect(expected).toContain(await statementsFor(few));
  expect(expected).toContain(await statementsFor(many));
});

test.each([
  [{ __typename: 'Planet', id: '1' }],
  [{ __typename: 'Agent' }],
  [{ __typename: 'Agent', id: 7 }],
  ['Agent'],
  [[]],
])('the representation %j is an error at its own place', async (bad) => {
  const good = { __typename: 'Agent', id: (await world.agent()).id };
  expect(await entities(world.anonymous, [good, bad, { ...good, id: 'no-such-id' }])).toMatchObject({
    data: { _entities: [good, null, null] },
    errors: [
      {
        path: ['_entities', 1],
        message: expect.stringContaining('"__typename" of Agent'),
        extensions: { code: 'BAD_USER_INPUT' },
      },
    ],
  });
});

test('too many representations are refused', async () => {
  const result = await entities(
    world.anonymous,
    Array.from({ length: 10_001 }, () => ({})),
  );
  expect(failureOf(result).message).toContain('at most 10000');
});
