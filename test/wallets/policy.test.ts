import { privateKeyToAddress } from 'viem/accounts';
import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import * as op from '../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { claim, eventTypes, mint, outcome } from '../support/credentials.js';
import { DOORS } from '../support/doors.js';
import { atOnce } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const SHOP = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed';
const OTHER = `0x${'2'.repeat(40)}`;

const setPolicy = (by: Actor, input: op.SetWalletPolicyInput) =>
  by.send(op.SetWalletPolicyDocument, { input });
const pay = async (by: Actor, amount: number, recipient = SHOP) =>
  (await by.run(op.CreateTransferIntentDocument, { input: { recipient, amount } })).createTransferIntent;
const intentOf = async (by: Actor, { id }: { id: string }) =>
  (await by.run(op.GetTransferIntentDocument, { id })).transferIntent;

async function owned(policy: op.SetWalletPolicyInput) {
  const [owner, agent] = [await world.agent('owner'), await world.agent()];
  await world.sql("UPDATE agents SET kind = 'HUMAN' WHERE id = $1", [owner.id]);
  await claim(owner, agent);
  expect(await outcome(setPolicy(owner, { agent: agent.id, ...policy }))).toBe('OK');
  return { owner, agent };
}

test('racing first uses make one wallet, which can spend nothing, and whose key shows nowhere', async () => {
  const ada = await world.agent();
  const seen = await atOnce(4, async () => (await ada.run(op.GetWalletDocument)).wallet);
  expect(new Set(seen.map(({ address }) => address)).size).toBe(1);
  expect(seen[0]).toMatchObject({ policy: null, chain: 'BASE', funding: { state: 'UNKNOWN' } });
  expect(await pay(ada, 1)).toMatchObject({
    status: 'REJECTED',
    reason: expect.stringContaining('no policy'),
  });

  const [{ sealed_secret: sealed }] = await world.sql('SELECT sealed_secret FROM wallets WHERE id = $1', [
    ada.id,
  ]);
  const key = world.server.services.vault.open(sealed, ada.id) as `0x${string}`;
  expect(privateKeyToAddress(key)).toBe(seen[0].address);
  const shown = JSON.stringify([
    await ada.run(op.ExportAccountDocument),
    await ada.run(op.ListEventsDocument),
    world.logs,
  ]);
  expect([sealed.includes(key.slice(2)), shown.includes(key.slice(2)), shown.includes(sealed)]).toEqual([
    false,
    false,
    false,
  ]);
});

test.each([
  [{ allowedRecipients: [SHOP.toLowerCase()] }, 'ALLOWED', null],
  [{ allowedRecipients: [`0x${SHOP.slice(2).toUpperCase()}`] }, 'ALLOWED', null],
  [{ allowedRecipients: [OTHER] }, 'REJECTED', 'not an allowed recipient'],
  [{ allowedTokens: [] }, 'REJECTED', 'not an allowed token'],
  [{ allowedChains: ['BASE_SEPOLIA'] }, 'REJECTED', 'not an allowed chain'],
  [{ perTransferLimit: 5, dailyLimit: 5, approvalAbove: 5 }, 'ALLOWED', null],
  [{ perTransferLimit: '4.999999' }, 'REJECTED', 'for one transfer'],
  [{ dailyLimit: 4 }, 'REJECTED', 'daily limit of $4'],
  [{ approvalAbove: 4 }, 'PENDING_APPROVAL', 'above $4'],
  [{ approvalForNewRecipient: true }, 'PENDING_APPROVAL', 'new recipient'],
])('under %j, five dollars are %s', async (policy, status, reason) => {
  const ada = await world.agent();
  await setPolicy(ada, policy as op.SetWalletPolicyInput);
  const intent = await pay(ada, 5);
  expect(intent.status).toBe(status);
  expect(intent.reason ?? 'no reason').toContain(reason ?? 'no reason');
});

test.each([SHOP.replace('aA', 'Aa'), '0x12', `0x${'0'.repeat(40)}`])(
  'the recipient %s is refused',
  async (recipient) => {
    const input = { recipient, amount: 1 };
    expect(await (await world.agent()).fail(op.CreateTransferIntentDocument, { input })).toMatchObject({
      field: 'recipient',
    });
  },
);

test('with 12 dollars left, 20 racing intents of 4 allow three, and the day rolls on', async () => {
  const ada = await world.agent();
  await setPolicy(ada, { dailyLimit: 20 });
  expect(await pay(ada, 8)).toMatchObject({ status: 'ALLOWED', waitingFor: 'GUILDHALL_CHAIN_RPC_URL' });
  await world.advanceClock(23 * HOUR);
  const raced = await atOnce(20, () => pay(ada, 4));
  expect(raced.filter(({ status }) => status === 'ALLOWED')).toHaveLength(3);
  await world.advanceClock(HOUR);
  expect([(await pay(ada, 9)).status, (await pay(ada, 8)).status]).toEqual(['REJECTED', 'ALLOWED']);
});

test('the owner is told, approves once, and an unanswered request expires', async () => {
  const { owner, agent } = await owned({ approvalForNewRecipient: true });
  const after = await owner.inboxCursor();
  const [first, unanswered] = [await pay(agent, 1), await pay(agent, 1, OTHER)];
  const approve = ({ id }) =>
    outcome(owner.send(op.ApproveTransferIntentDocument, { input: { intent: id } }));
  expect([await approve(first), await approve(first)]).toEqual(['OK', 'CONFLICT']);
  expect((await pay(agent, 1)).status).toBe('ALLOWED');

  await world.advanceClock(DAY);
  expect(await intentOf(agent, unanswered)).toMatchObject({
    status: 'REJECTED',
    reason: expect.stringContaining('24 hours'),
  });
  expect(await eventTypes(owner, after)).toEqual([
    'intent.approval_required',
    'intent.approval_required',
    'intent.approved',
    'intent.rejected',
  ]);
  const { nodes } = (await owner.run(op.ListWalletAuditTrailDocument, { agent: agent.id })).wallet.auditTrail;
  expect(nodes.toReversed().map(({ action, actor }) => [action, actor?.id])).toEqual([
    ['wallet.policy_changed', owner.id],
    ['wallet.intent_pending_approval', agent.id],
    ['wallet.intent_pending_approval', agent.id],
    ['wallet.intent_approved', owner.id],
    ['wallet.intent_allowed', agent.id],
    ['wallet.intent_rejected', undefined],
  ]);
});

test.each(Object.keys(DOORS))(
  'by %s, an owned agent neither approves itself nor loosens its policy',
  async (door) => {
    const limits = {
      allowedRecipients: [SHOP],
      dailyLimit: 9,
      approvalAbove: 1,
      approvalForNewRecipient: true,
    };
    const { owner, agent } = await owned(limits);
    const call = await DOORS[door](world.url, { apiKey: agent.apiKey });
    const { operations } = builtInCatalog();
    const codeOf = async (name: string, input: Record<string, unknown>) =>
      (
        await call(
          operations.find((operation) => operation.name === name),
          input,
        )
      ).code ?? 'OK';

    expect(await codeOf('ApproveTransferIntent', { intent: (await pay(agent, 2)).id })).toBe('FORBIDDEN');
    for (const looser of [
      { dailyLimit: '10' },
      { dailyLimit: null },
      { approvalAbove: '2', dailyLimit: '1' },
      { allowedRecipients: [SHOP, OTHER] },
      { allowedRecipients: null },
      { approvalForNewRecipient: false },
    ])
      expect(await codeOf('SetWalletPolicy', looser), JSON.stringify(looser)).toBe('FORBIDDEN');
    expect(await codeOf('SetWalletPolicy', { dailyLimit: '8', perTransferLimit: '3' })).toBe('OK');
    await owner.run(op.FreezeWalletDocument, { input: { agent: agent.id } });
    expect(await codeOf('UnfreezeWallet', {})).toBe('FORBIDDEN');
  },
);

test('a freeze rejects what waits and what follows, until the owner lifts it', async () => {
  const { owner, agent } = await owned({ dailyLimit: 10 });
  const [waiting, input] = [await pay(agent, 10), { agent: agent.id }];
  await owner.run(op.FreezeWalletDocument, { input });
  expect([(await intentOf(agent, waiting)).status, (await pay(agent, 1)).reason]).toEqual([
    'REJECTED',
    'The wallet is frozen.',
  ]);
  await owner.run(op.UnfreezeWalletDocument, { input });
  expect((await pay(agent, 10)).status).toBe('ALLOWED');
});

test('not even an admin reads a wallet, its intents or its trail', async () => {
  const { agent } = await owned({ dailyLimit: 10 });
  const [intent, admin] = [await pay(agent, 1), await mint(world, { role: 'ADMIN' })];
  expect((await admin.fail(op.GetWalletDocument, { agent: agent.id })).code).toBe('FORBIDDEN');
  expect(await intentOf(admin, intent)).toBeNull();
  const { auditLog } = await admin.run(op.ListAuditLogDocument, { target: agent.id });
  expect(auditLog.nodes).toMatchObject([{ action: 'owner.bound' }]);
});
