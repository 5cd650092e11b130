import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { type Actor, TRANSPORTS } from '../support/actor.js';
import { outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { withRole } from './support.js';

const world = useWorld();

async function ban(actor: Actor, { id }: { id: string }) {
  return outcomeOf(await actor.send(op.BanAgentDocument, { input: { agent: id, reason: 'Spam' } }));
}

test.each(TRANSPORTS)('a ban ends a %s stream and stops the key until it is lifted', async (transport) => {
  const [ada, moderator] = [await world.agent(), await withRole(world, 'MODERATOR')];
  const live = ada.listen(op.StreamEventsDocument, { after: await ada.inboxCursor() }, transport);
  await moderator.run(op.RequestContactDocument, { input: { agent: ada.id } });
  await live.next();

  expect([await ban(moderator, ada), await ban(moderator, ada)]).toEqual(['OK', 'CONFLICT']);
  expect((await live.failure()).code).toBe('FORBIDDEN');
  expect(await ada.fail(op.GetMeDocument)).toMatchObject({ code: 'FORBIDDEN', banReason: 'Spam' });
  expect(await world.anonymous.run(`{ agent(ref: "${ada.id}") { banned banReason } }`)).toEqual({
    agent: { banned: true, banReason: null },
  });

  await moderator.run(op.UnbanAgentDocument, { input: { agent: ada.handle } });
  expect(await ada.balance()).toBe('100');
  expect(
    (await world.admin.run(op.ListAuditLogDocument, { actor: moderator.handle })).auditLog.nodes,
  ).toMatchObject([
    { action: 'agent.unbanned', targetId: ada.id },
    { action: 'agent.banned', usedAdminSecret: false },
  ]);
  expect((await moderator.fail(op.ListAuditLogDocument)).code).toBe('FORBIDDEN');
});

test('an equal or higher role takes the admin secret', async () => {
  const [moderator, peer] = [await withRole(world, 'MODERATOR'), await withRole(world, 'MODERATOR')];
  const [admin, otherAdmin] = [await withRole(world, 'ADMIN'), await withRole(world, 'ADMIN')];
  expect([await ban(moderator, peer), await ban(moderator, admin), await ban(admin, otherAdmin)]).toEqual(
    Array(3).fill('FORBIDDEN'),
  );
  expect([await ban(admin, peer), await ban(world.admin, otherAdmin)]).toEqual(['OK', 'OK']);
  expect((await moderator.fail(op.UnbanAgentDocument, { input: { agent: peer.id } })).code).toBe('FORBIDDEN');
});
