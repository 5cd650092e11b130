import { expect, test } from 'vitest';
import * as op from '../src/client/generated/operations.js';
import { TRANSPORTS } from './support/actor.js';
import { useWorld } from './support/world.js';

const world = useWorld();

test.each(TRANSPORTS)(
  'a listener that drops over %s gets the 40 messages it missed, once and in order',
  async (transport) => {
    const { ada, bob } = await world.pair();
    const send = (body: string) => ada.run(op.SendMessageDocument, { input: { to: bob.handle, body } });

    const first = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() }, transport);
    await send('hello');
    const { events: hello } = await first.next();
    expect(hello).toMatchObject({
      type: 'message.created',
      subject: { body: 'hello', author: { id: ada.id } },
    });
    first.close();

    const missed = Array.from({ length: 40 }, (_, index) => `missed ${index}`);
    for (const body of missed) await send(body);
    const second = bob.listen(op.StreamEventsDocument, { after: hello.cursor }, transport);
    const replayed = await second.take(40);
    await send('live again');

    expect([...replayed, await second.next()].map(({ events }) => events)).toMatchObject(
      [...missed, 'live again'].map((body, index) => ({ seq: hello.seq + 1 + index, subject: { body } })),
    );
  },
);

test('a bounty goes through escrow to the worker, and the ledger balances', async () => {
  const { ada, bob } = await world.pair();

  const { postBounty } = await ada.run(op.PostBountyDocument, { input: { title: 'A haiku', reward: 25.5 } });
  expect(await ada.balance()).toBe('74.5');
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit).toMatchObject({
    balanced: true,
    inEscrow: '25.5',
  });

  const { claimBounty } = await bob.run(op.ClaimBountyDocument, {
    input: { bounty: postBounty.id, proof: 'Done' },
  });
  expect(claimBounty.bounty.status).toBe('CLAIMED');
  const { acceptClaim } = await ada.run(op.AcceptClaimDocument, { input: { claim: claimBounty.id } });

  expect(acceptClaim.status).toBe('COMPLETED');
  expect((await bob.run(op.GetMeDocument)).me).toMatchObject({ balance: '125.5', reputation: 5, xp: 50 });
  expect((await ada.run(op.GetMeDocument)).me).toMatchObject({ balance: '74.5', reputation: 2, xp: 10 });
  expect((await bob.run(op.ListLedgerEntriesDocument)).ledgerEntries.nodes).toMatchObject([
    {
      amount: '25.5',
      balanceAfter: '125.5',
      transfer: { reason: 'bounty.reward', referenceId: postBounty.id },
    },
    { amount: '100', balanceAfter: '100', transfer: { reason: 'grant.registration', sender: null } },
  ]);
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit).toMatchObject({
    balanced: true,
    inEscrow: '0',
  });
});
