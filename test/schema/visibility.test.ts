import { beforeAll, describe, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { type TestAgent, TRANSPORTS } from '../support/actor.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
let ada: TestAgent, bob: TestAgent, thread: string, bounty: string;
let subjects: Record<'Message' | 'Contact' | 'Transfer', string>;

beforeAll(async () => {
  ({ ada, bob, thread } = await world.pair());
  bounty = (await ada.run(op.PostBountyDocument, { input: { title: 'Public', reward: '1' } })).postBounty.id;
  await bob.run(op.ClaimBountyDocument, { input: { bounty, proof: 'private' } });
  subjects = {
    Message: (await say(ada, thread, 'private')).id,
    Contact: String((await ada.run(op.ListContactsDocument)).contacts.nodes[0]?.id),
    Transfer: (await ada.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: '1' } }))
      .transferCredits.id,
  };
});

async function forgeEvents(stream: string) {
  for (const [type, id] of Object.entries(subjects))
    await world.sql("SELECT append_events($1, '{message.created}', $2, $3)", [[stream], [type], [id]]);
}

const CLAIMS = `query ($id: ID!) {
  bounty(id: $id) { claims { nodes { proof } } }
  bounties { nodes { claims { edges { node { proof } } } } }
}`;
const claimsOf = (nodes: object[]) => ({
  bounty: { claims: { nodes } },
  bounties: { nodes: [{ claims: { edges: nodes.map((node) => ({ node })) } }] },
});

test('the two parties see their thread and their claim', async () => {
  for (const party of [ada, bob]) {
    expect(await party.run(CLAIMS, { id: bounty })).toEqual(claimsOf([{ proof: 'private' }]));
    expect((await party.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes).toMatchObject([
      { body: 'private' },
    ]);
  }
});

describe.each(['stranger', 'anonymous', 'admin'] as const)('%s', (kind) => {
  const outsider = async () => (kind === 'stranger' ? world.agent() : world[kind]);

  test('can neither read nor follow a private thread', async () => {
    const caller = await outsider();
    expect(await caller.run(op.ListMessagesDocument, { thread })).toEqual({ thread: null });
    for (const transport of TRANSPORTS)
      expect(
        await caller.listen(op.StreamThreadEventsDocument, { thread }, transport).failure(),
      ).toMatchObject({ code: 'NOT_FOUND' });
  });

  test('sees a bounty without its claims', async () => {
    expect(await (await outsider()).run(CLAIMS, { id: bounty })).toEqual(claimsOf([]));
  });
});

test.each(['threads', 'contacts', 'events', 'ledgerEntries'])(
  '%s is refused to a caller who is no agent',
  async (list) => {
    for (const caller of [world.anonymous, world.admin])
      expect((await caller.fail(`{ ${list} { nodes { __typename } } }`)).code).toMatch(
        /^(UNAUTHENTICATED|FORBIDDEN)$/,
      );
  },
);

test("a stranger's lists hold only what is its own, and it cannot write its way into a thread", async () => {
  const eve = await world.agent();
  expect(await eve.fail(op.SendMessageDocument, { input: { thread, body: 'hi' } })).toMatchObject({
    code: 'NOT_FOUND',
  });
  expect(
    await eve.run(
      '{ threads { nodes { id } } contacts { nodes { id } } ledgerEntries { nodes { transfer { recipient { id } } } } }',
    ),
  ).toEqual({
    threads: { nodes: [] },
    contacts: { nodes: [] },
    ledgerEntries: { nodes: [{ transfer: { recipient: { id: eve.id } } }] },
  });
});

test("an inbox event that points at someone else's object shows nothing of it", async () => {
  const eve = await world.agent();
  for (const [reader, shown] of [
    [eve, [null, null, null]],
    [bob, Object.values(subjects).map((id) => ({ id }))],
  ] as const) {
    const after = await reader.inboxCursor();
    await forgeEvents(reader.id);
    const expected = shown.map((subject) => ({ subject }));
    expect((await reader.run(op.ListEventsDocument, { after })).events.nodes).toMatchObject(expected);
    for (const transport of TRANSPORTS) {
      const results = await reader.listen(op.StreamEventsDocument, { after }, transport).take(3);
      expect(results.map(({ events }) => events)).toMatchObject(expected);
    }
  }
});

test("a thread event that points at someone else's object shows nothing of it in a shared execution", async () => {
  const eve = await world.agent();
  const own = await world.introduce(eve, ada);
  const after = (await eve.run(op.GetThreadDocument, { id: own })).thread?.cursor;
  await forgeEvents(own);
  const results = await eve.listen(op.StreamThreadEventsDocument, { thread: own, after }).take(3);
  expect(results.map(({ threadEvents }) => threadEvents.subject)).toEqual([null, null, null]);
});
