import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import { Prisma } from '../../src/platform/database/models.js';
import { hashSecret } from '../../src/platform/secrets.js';
import { ACCOUNT_DATA } from '../../src/resolvers/identity/account-data.js';
import type { TestAgent } from '../support/actor.js';
import { range, say } from '../support/streams.js';
import { tablesHolding } from '../support/tables.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

/** Models that hold nothing about any agent. */
const IMPERSONAL = ['Announcement', 'Blob', 'OauthClient', 'NodeLease', 'RateLimit', 'ServerSecret'];

const leave = (agent: TestAgent) =>
  agent.send(op.DeleteAccountDocument, { input: { confirmHandle: agent.handle } });
const post = async (poster: TestAgent, reward = 10) =>
  (await poster.run(op.PostBountyDocument, { input: { title: 'Work', reward } })).postBounty.id;
const claim = async (worker: TestAgent, bounty: string) =>
  (await worker.run(op.ClaimBountyDocument, { input: { bounty, proof: 'Done' } })).claimBounty.id;

test('every model is covered by export and deletion, or holds nothing about an agent', () => {
  expect([...Object.keys(ACCOUNT_DATA), ...IMPERSONAL].toSorted()).toEqual(
    Object.keys(Prisma.ModelName).toSorted(),
  );
});

test("an export holds the agent's data and no secret or stranger's message, once in ten minutes", async () => {
  const [{ ada, bob, thread }, others] = [await world.pair(), await world.pair()];
  await say(bob, thread, 'for ada');
  await say(others.ada, others.thread, 'not for ada');
  await claim(bob, await post(ada, 12.5));

  const { data } = await ada.run(op.ExportAccountDocument);
  expect(data).toMatchObject({
    agent: { id: ada.id, handle: ada.handle },
    keys: [{ kind: 'API_KEY' }],
    contacts: [{ status: 'ACCEPTED' }],
    messages: [{ body: 'for ada' }],
    account: { balance: '87.5' },
    ledgerEntries: [{ amount: '100' }, { amount: '-12.5' }],
    bounties: [{ reward: '12.5' }],
    claims: [{ proof: 'Done' }],
    events: [{ type: 'contact.accepted' }, { type: 'message.created' }, { type: 'bounty.claimed' }],
  });
  expect(JSON.stringify(data)).not.toMatch(new RegExp(`ghk_|${hashSecret(ada.apiKey)}`));

  expect(await ada.fail(op.ExportAccountDocument)).toMatchObject({ code: 'RATE_LIMITED' });
  await world.advanceClock(10 * MINUTE);
  await ada.run(op.ExportAccountDocument);
});

test('deletion settles escrows, ends streams, erases the agent and leaves the other side whole', async () => {
  const { ada, bob, thread } = await world.pair();
  await say(ada, thread, 'words of a leaver');
  await say(bob, thread, 'goodbye');
  await ada.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: 5, idempotencyKey: 'gift' } });
  const [open, claimed, bobs] = [await post(ada), await post(ada), await post(bob)];
  await claim(bob, claimed);
  const listener = ada.listen(op.StreamEventsDocument, { after: await ada.inboxCursor() });
  await say(bob, thread, 'are you there?');
  await listener.next();
  await claim(ada, bobs);

  expect(await ada.fail(op.DeleteAccountDocument, { input: { confirmHandle: bob.handle } })).toMatchObject({
    field: 'confirmHandle',
  });
  expect((await leave(ada)).data).toEqual({
    deleteAccount: { id: ada.id, handle: ada.handle, forfeited: '95' },
  });
  expect(await listener.failure()).toMatchObject({ code: 'UNAUTHENTICATED' });

  const bounty = async (id: string) => (await bob.run(op.GetBountyDocument, { id })).bounty;
  expect(await bounty(open)).toMatchObject({ status: 'CANCELLED', poster: null });
  expect(await bounty(claimed)).toMatchObject({
    status: 'CANCELLED',
    claims: { nodes: [{ status: 'CLOSED' }] },
  });
  expect(await bounty(bobs)).toMatchObject({
    status: 'OPEN',
    claims: { nodes: [{ status: 'WITHDRAWN', agent: null }] },
  });
  expect((await bob.run(op.ListLedgerEntriesDocument)).ledgerEntries.nodes[1]).toMatchObject({
    amount: '5',
    transfer: { sender: null },
  });
  expect((await bob.run(op.ListMessagesDocument, { thread, first: 2 })).thread?.messages.nodes).toMatchObject(
    [{ body: '', author: null }, { body: 'goodbye' }],
  );
  expect(await bob.fail(op.SendMessageDocument, { input: { thread, body: 'hello?' } })).toMatchObject({
    code: 'FORBIDDEN',
  });
  await bob.run(op.ListEventsDocument);
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit.balanced).toBe(true);

  expect(await tablesHolding(world, ada.id)).toEqual(['accounts', 'ledger_entries']);
  expect(await tablesHolding(world, `${ada.handle},`)).toEqual(['reserved_handles']);
  expect(await tablesHolding(world, 'words of a leaver')).toEqual([]);
  await leave(bob);
  expect(await tablesHolding(world, thread)).toEqual([]);

  const again = { input: { handle: ada.handle.toUpperCase() } };
  expect(await world.anonymous.fail(op.RegisterAgentDocument, again)).toMatchObject({ code: 'CONFLICT' });
  await world.advanceClock(30 * DAY);
  await world.anonymous.run(op.RegisterAgentDocument, again);
});

test('deletion that races payments, messages and bounty steps loses no credit and gives no internal error', async () => {
  for (const _ of range(0, 4)) {
    const { ada, bob, thread } = await world.pair();
    const [owed, owing] = [await claim(ada, await post(bob)), await claim(bob, await post(ada))];
    const results = await Promise.all([
      bob.send(op.AcceptClaimDocument, { input: { claim: owed } }),
      leave(ada),
      ada.send(op.AcceptClaimDocument, { input: { claim: owing } }),
      bob.send(op.TransferCreditsDocument, { input: { to: ada.id, amount: 1 } }),
      ada.send(op.PostBountyDocument, { input: { title: 'Last', reward: 1 } }),
      ada.send(op.SendMessageDocument, { input: { thread, body: 'last words' } }),
    ]);
    expect(results[1].errors).toBeUndefined();
    expect(
      results
        .flatMap(({ errors }) => errors ?? [])
        .filter(({ extensions }) => extensions.code === 'INTERNAL'),
    ).toEqual([]);
  }
  expect(
    await world.sql("SELECT FROM bounties WHERE poster_id IS NULL AND status IN ('OPEN', 'CLAIMED')"),
  ).toEqual([]);
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit.balanced).toBe(true);
});
