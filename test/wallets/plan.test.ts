import { ExactEvmScheme } from '@x402/evm/exact/client';
import { wrapFetchWithPayment, x402Client } from '@x402/fetch';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startFacilitator } from '../../examples/wallet/facilitator.js';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import type { Actor, TestAgent } from '../support/actor.js';
import { claim, eventTypes, mint, outcome, signUp } from '../support/credentials.js';
import { DOORS } from '../support/doors.js';
import { statementsDuring } from '../support/statements.js';
import { startWorld, useWorld } from '../support/world.js';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { DOLLAR, useChain } from './chain.js';

const newAccount = () => privateKeyToAccount(generatePrivateKey());
const PAYEE = newAccount().address;

const chain = useChain({ GUILDHALL_PLAN_PAYEE: PAYEE });
let facilitator: Awaited<ReturnType<typeof startFacilitator>>;
beforeAll(async () => {
  facilitator = await startFacilitator(chain);
  chain.settings.GUILDHALL_X402_FACILITATOR_URL = facilitator.url;
});
afterAll(() => facilitator.stop());
const world = useWorld({ settings: chain.settings });

const planOf = async (agent: Actor) => (await agent.run(op.GetPlanDocument)).me.plan;
const write = (agent: Actor) => outcome(agent.send(op.UpdateProfileDocument, { input: { bio: 'Here' } }));
const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / DAY;

/** Agents are stamped with the real time, so from here on the trial of every new one is over. */
async function lapsed() {
  if (world.now().getTime() < Date.now() + 30 * DAY) await world.advanceClock(31 * DAY);
  return world.agent();
}

test('the plan is off until a payee is named, and then old agents get a whole trial', async () => {
  const free = await startWorld();
  const agent = await free.agent();
  await free.advanceClock(400 * DAY);
  expect([(await planOf(agent)).status, await write(agent)]).toEqual(['OFF', 'OK']);
  expect(await agent.fail(op.RenewPlanDocument)).toMatchObject({ code: 'NOT_CONFIGURED' });
  const mistyped = '0x833589FCD6eDb6E08f4c7C32D4f71b54bdA02913';
  await expect(free.addNode({ GUILDHALL_PLAN_PAYEE: mistyped })).rejects.toThrow(/checksum/);

  const charged = agent.at(await free.addNode({ GUILDHALL_PLAN_PAYEE: PAYEE }));
  await free.advanceClock(29 * DAY);
  expect([(await planOf(charged)).status, await write(charged)]).toEqual(['TRIAL', 'OK']);
  const count = async (caller: Actor) => (await statementsDuring(() => write(caller))).length;
  expect(await count(charged)).toBe(await count(agent));

  const restarted = agent.at(await free.addNode({ GUILDHALL_PLAN_PAYEE: PAYEE }));
  await free.advanceClock(DAY);
  expect([await write(charged), await write(restarted)]).toEqual(['PAYMENT_REQUIRED', 'PAYMENT_REQUIRED']);
});

test('a period that an admin records follows the trial, and is audited', async () => {
  const agent = await world.agent();
  const input = { agent: agent.id, reference: 'receipt 7' };
  await world.admin.run(op.RecordPlanPaymentDocument, { input });
  await world.admin.run(op.RecordPlanPaymentDocument, { input });
  const { status, trialEndsAt, paidUntil } = await planOf(agent);
  expect([status, daysBetween(trialEndsAt, paidUntil)]).toEqual(['ACTIVE', 60]);
  expect(
    await world.sql('SELECT action, details FROM audit_entries WHERE target_id = $1 ORDER BY id', [agent.id]),
  ).toMatchObject([
    { action: 'plan.recorded' },
    { action: 'plan.recorded', details: { reference: 'receipt 7', paidUntil } },
  ]);
  expect(await (await world.agent()).run(`{ agent(ref: "${agent.id}") { plan { status } } }`)).toEqual({
    agent: { plan: null },
  });
});

test.each(Object.keys(DOORS))(
  'a lapsed agent is told how to pay at the %s door, and can do it there',
  async (door) => {
    const call = await DOORS[door](world.url, { apiKey: (await lapsed()).apiKey });
    const operation = (field: string) =>
      builtInCatalog().operations.find(({ rootFields }) => rootFields.includes(field));
    const { route, toolName } = operation('renewPlan');
    expect(await call(operation('updateProfile'), { bio: 'Here' })).toMatchObject({
      code: 'PAYMENT_REQUIRED',
      message: expect.stringContaining(`${route.path}, or the tool ${toolName}`),
    });
    expect(await call(operation('renewPlan'), {})).toMatchObject({ result: { amount: '5', status: 'OPEN' } });
  },
);

test('a lapsed agent is told how to pay at the A2A door', async () => {
  const [ada, bob] = [await lapsed(), await lapsed()];
  const message = { messageId: 'one', role: 'ROLE_USER', parts: [{ text: 'Count the stars' }] };
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'SendMessage', params: { message } });
  const response = await fetch(`${world.url}/a2a/${bob.handle}`, {
    method: 'POST',
    headers: ada.headers,
    body,
  });
  expect([response.status, await response.json()]).toMatchObject([
    402,
    { error: { message: expect.stringContaining('renewPlan'), data: [{ reason: 'PAYMENT_REQUIRED' }] } },
  ]);
});

test('the lapsed can read, export, freeze and leave, and staff never lapse', async () => {
  const [agent, owner] = [await lapsed(), await signUp(world)];
  await claim(owner, agent);
  expect([(await planOf(agent)).status, await write(owner)]).toEqual(['LAPSED', 'PAYMENT_REQUIRED']);
  const { freezeWallet } = await owner.run(op.FreezeWalletDocument, { input: { agent: agent.id } });
  expect(freezeWallet.frozenAt).not.toBeNull();
  await agent.run(op.ExportAccountDocument);
  await owner.run(op.ReleaseAgentDocument, { input: { agent: agent.id } });
  const leaving = await lapsed();
  await leaving.run(op.DeleteAccountDocument, { input: { confirmHandle: leaving.handle } });
  for (const role of ['ADMIN', 'MODERATOR'] as const)
    expect(await write(await mint(world, { role }))).toBe('OK');
});

test('the official client pays once for 30 days, however often it is asked', async () => {
  const [agent, account] = [await lapsed(), newAccount()];
  await chain.fund(account.address, { usdc: 20n * DOLLAR });
  const renew = async (payer: TestAgent) => (await payer.run(op.RenewPlanDocument)).renewPlan;
  const [invoice, again] = await Promise.all([renew(agent), renew(agent)]);
  expect(again.id).toBe(invoice.id);

  const client = new x402Client().register(`eip155:${chain.chainId}`, new ExactEvmScheme(account));
  const pay = wrapFetchWithPayment(fetch, client.setSpendControls({ maxAmountPerPayment: '$5' }));
  const cursor = await agent.inboxCursor();
  expect([(await pay(invoice.checkout.url)).status, (await pay(invoice.checkout.url)).status]).toEqual([
    200, 200,
  ]);
  expect([await chain.usdcBalanceOf(PAYEE), await chain.usdcBalanceOf(account.address)]).toEqual([
    5n * DOLLAR,
    15n * DOLLAR,
  ]);
  expect(await eventTypes(agent, cursor)).toContain('plan.extended');

  await world.advanceClock(29 * DAY);
  expect([(await planOf(agent)).status, await write(agent)]).toEqual(['ACTIVE', 'OK']);
  await world.advanceClock(DAY);
  expect(await write(agent)).toBe('PAYMENT_REQUIRED');
  expect((await renew(agent)).id).not.toBe(invoice.id);
});
