import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { encodeFunctionData, parseAbi, parseUnits } from 'viem';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { CHAINS } from '../../src/platform/chains.js';
import { MINUTE } from '../../src/platform/clock.js';
import type { TestAgent } from '../support/actor.js';
import { useWorld } from '../support/world.js';
import { DOLLAR, ETHER, useChain } from './chain.js';

const PARTNER_KEY = 'bk_ptr_of_tests';
const USDC = CHAINS.base.usdc;
const abi = parseAbi([
  'function mint(address to, uint256 value)',
  'function transfer(address to, uint256 value)',
  'function balanceOf(address holder) view returns (uint256)',
]);
const newAddress = () => privateKeyToAddress(generatePrivateKey());

const chain = useChain({
  GUILDHALL_CHAIN: 'base',
  GUILDHALL_WALLET_PROVIDER: 'bankr',
  GUILDHALL_BANKR_PARTNER_KEY: PARTNER_KEY,
});

async function callToken(from: string, functionName: 'mint' | 'transfer', to: string, amount: bigint) {
  await chain.fund(from, { eth: ETHER });
  await chain.client.impersonateAccount({ address: from });
  const data = encodeFunctionData({ abi, functionName, args: [to, amount] });
  const hash = await chain.client.request({
    method: 'eth_sendTransaction',
    params: [{ from, to: USDC, data }],
  });
  return (await chain.client.waitForTransactionReceipt({ hash })).transactionHash;
}

const balanceOf = (holder: string) =>
  chain.client.readContract({ address: USDC, abi, functionName: 'balanceOf', args: [holder] });

/** Bankr's stand-in. `fault` spoils answers: "lost" does the work and hangs up, and a status does nothing. */
const bankr = {
  wallets: new Map<string, { id: string; evmAddress: string }>(),
  keys: new Map<string, string>(),
  transfers: [] as string[],
  lastHash: '',
  fault: undefined as 'lost' | 'false success' | number | undefined,
};

function issueKey(address: string, terms = { permissions: { readOnly: false } }) {
  const key = `bk_usr_${crypto.randomUUID()}`;
  if (terms.permissions.readOnly === false) bankr.keys.set(key, address);
  return key;
}

async function answer(path: string, headers, body): Promise<[number, object]> {
  const from = bankr.keys.get(headers['x-api-key']);
  if (path === '/wallet/transfer') bankr.transfers.push(body.recipientAddress);
  const refusal = { error: `No: ${JSON.stringify(headers)}` };
  if (typeof bankr.fault === 'number') return [bankr.fault, refusal];
  if (path.startsWith('/partner/') ? headers['x-partner-key'] !== PARTNER_KEY : !from) return [401, refusal];
  if (path === '/wallet/me') return [200, { wallets: [{ chain: 'evm', address: from.toLowerCase() }] }];
  if (path === '/wallet/transfer') {
    if (body.tokenAddress !== USDC || body.isNativeToken !== false) return [400, refusal];
    const amount = bankr.fault === 'false success' ? 1n : parseUnits(body.amount, 6);
    bankr.lastHash = await callToken(from, 'transfer', body.recipientAddress, amount);
    return [200, { success: true, txHash: bankr.lastHash }];
  }
  const named = [...bankr.wallets.values()].find(({ id }) => path === `/partner/wallets/${id}/api-keys`);
  if (named) return [201, { apiKey: issueKey(named.evmAddress, body) }];
  if (bankr.wallets.has(body.idempotencyKey)) return [200, bankr.wallets.get(body.idempotencyKey)];
  const wallet = { id: `wlt_${bankr.wallets.size}`, evmAddress: newAddress().toLowerCase() };
  bankr.wallets.set(body.idempotencyKey, wallet);
  return [201, { ...wallet, apiKey: issueKey(wallet.evmAddress, body.apiKey) }];
}

const standIn = createServer(async (request, response) => {
  const [status, body] = await answer(
    request.url,
    request.headers,
    request.method === 'POST' && (await json(request)),
  );
  if (bankr.fault === 'lost') response.destroy();
  else response.writeHead(status).end(JSON.stringify(body));
});

beforeAll(async () => {
  // Bankr has no test network, so the local chain plays Base.
  await chain.client.request({ method: 'anvil_setChainId', params: [CHAINS.base.id] });
  await chain.client.setCode({
    address: USDC,
    bytecode: await chain.client.getCode({ address: chain.usdc }),
  });
  await once(standIn.listen(0, '127.0.0.1'), 'listening');
  chain.settings.GUILDHALL_BANKR_URL = `http://127.0.0.1:${(standIn.address() as AddressInfo).port}`;
});
afterAll(() => standIn.close().closeAllConnections());
afterEach(() => void (bankr.fault = undefined));
const world = useWorld({ settings: chain.settings });

async function funded(given?: TestAgent) {
  const agent = given ?? (await world.agent());
  const input = { perTransferLimit: '50', dailyLimit: '100' };
  const { address } = (await agent.run(op.SetWalletPolicyDocument, { input })).setWalletPolicy;
  await callToken(newAddress(), 'mint', address, 10n * DOLLAR);
  return agent;
}

/** Makes an intent, and waits until the executor has said something of it. */
async function pay(agent: TestAgent, amount = '1.5', recipient = newAddress()) {
  const { id } = (await agent.run(op.CreateTransferIntentDocument, { input: { recipient, amount } }))
    .createTransferIntent;
  const read = async () => (await agent.run(op.GetTransferIntentDocument, { id })).transferIntent;
  await vi.waitUntil(async () => {
    await world.advanceClock(0);
    const { endedAt, reason } = await read();
    return endedAt ?? reason;
  }, 10_000);
  return { id, recipient, read, asked: () => bankr.transfers.filter((to) => to === recipient).length };
}

test('a wallet whose first answer was lost is found again, and pays', async () => {
  const agent = await world.agent();
  bankr.fault = 'lost';
  expect(await agent.fail(op.GetWalletDocument)).toMatchObject({ code: 'UNAVAILABLE' });
  bankr.fault = undefined;
  const { wallet } = await agent.run(op.GetWalletDocument);
  expect([wallet.provider, wallet.address.toLowerCase()]).toEqual([
    'BANKR',
    bankr.wallets.get(`guildhall-${agent.id}`).evmAddress,
  ]);

  const { read, recipient } = await pay(await funded(agent));
  expect(await read()).toMatchObject({ status: 'EXECUTED', transactionHash: bankr.lastHash });
  expect(await balanceOf(recipient)).toBe(1_500_000n);
});

test('too little USDC and a refused key are failures that say so', async () => {
  const agent = await funded();
  const large = await pay(agent, '11');
  expect([await large.read(), large.asked()]).toMatchObject([
    { status: 'FAILED', reason: expect.stringContaining('10 USDC') },
    0,
  ]);
  bankr.fault = 403;
  expect(await (await pay(agent)).read()).toMatchObject({
    status: 'FAILED',
    reason: expect.stringContaining('key'),
  });
});

test.each(['lost', 'false success', 400, 502] as const)(
  'after the answer "%s" a transfer stays unknown and is not repeated',
  async (fault) => {
    const agent = await funded();
    bankr.fault = fault;
    const { read, asked } = await pay(agent);
    bankr.fault = undefined;
    await world.advanceClock(10 * MINUTE);
    expect([await read(), asked()]).toMatchObject([
      { status: 'ALLOWED', reason: expect.stringContaining('unknown') },
      1,
    ]);
  },
);

test('an admin records a paid transfer with its own transaction, and no other', async () => {
  const agent = await funded();
  const earlier = await pay(agent);
  const earlierHash = bankr.lastHash;
  const other = await callToken(newAddress(), 'mint', earlier.recipient, 1_500_000n);
  bankr.fault = 'lost';
  const { id, read } = await pay(agent, '1.5', earlier.recipient);
  const paidBy = (transactionHash?: string) => ({ input: { intent: id, paid: true, transactionHash } });

  for (const wrong of [undefined, `0x${'1'.repeat(64)}`, other, earlierHash])
    expect(await world.admin.fail(op.RecordTransferOutcomeDocument, paidBy(wrong))).toMatchObject({
      field: 'transactionHash',
    });
  expect(await agent.fail(op.RecordTransferOutcomeDocument, paidBy(bankr.lastHash))).toMatchObject({
    code: 'FORBIDDEN',
  });
  await world.admin.run(op.RecordTransferOutcomeDocument, paidBy(bankr.lastHash));
  await world.admin.run(op.RecordTransferOutcomeDocument, paidBy(bankr.lastHash));
  expect(await read()).toMatchObject({ status: 'EXECUTED', transactionHash: bankr.lastHash });
  expect(await balanceOf((await agent.run(op.GetWalletDocument)).wallet.address)).toBe(7n * DOLLAR);
  expect(
    await world.admin.fail(op.RecordTransferOutcomeDocument, { input: { intent: id, paid: false } }),
  ).toMatchObject({ code: 'CONFLICT' });
});

test('an admin records an unpaid transfer once it cannot be under way', async () => {
  const agent = await funded();
  bankr.fault = 502;
  const { id, read } = await pay(agent);
  const input = { intent: id, paid: false };
  expect(await world.admin.fail(op.RecordTransferOutcomeDocument, { input })).toMatchObject({
    code: 'CONFLICT',
  });
  await world.advanceClock(5 * MINUTE);
  await world.admin.run(op.RecordTransferOutcomeDocument, { input });
  expect(await read()).toMatchObject({ status: 'FAILED' });
  const audited = 'SELECT used_admin_secret FROM audit_entries WHERE target_id = $1 AND action = $2';
  expect(await world.sql(audited, [agent.id, 'wallet.intent_failed'])).toEqual([{ used_admin_secret: true }]);
});

test('an admin attaches a wallet to an agent that has none, with the key that fits it', async () => {
  const [agent, address] = [await world.agent(), newAddress()];
  const input = { agent: agent.id, address, apiKey: issueKey(address) };
  const refusal = (change: object) =>
    world.admin.fail(op.AttachBankrWalletDocument, { input: { ...input, ...change } });
  expect(await refusal({ apiKey: 'bk_usr_wrong' })).toMatchObject({ field: 'apiKey' });
  expect(await refusal({ address: newAddress() })).toMatchObject({ field: 'address' });

  await world.admin.run(op.AttachBankrWalletDocument, { input });
  expect(await refusal({})).toMatchObject({ code: 'CONFLICT' });
  expect(await refusal({ agent: (await world.agent()).id })).toMatchObject({ code: 'CONFLICT' });
  await pay(await funded(agent));
  expect(await balanceOf(address)).toBe(8_500_000n);
});

test('no key shows anywhere, even when Bankr quotes it', async () => {
  const agent = await funded();
  bankr.fault = 401;
  const seen = [
    await (await pay(agent)).read(),
    await (await world.agent()).fail(op.GetWalletDocument),
    await agent.run(op.ExportAccountDocument),
    await agent.run(op.ListEventsDocument),
    await world.sql('SELECT details FROM audit_entries'),
    await world.sql('SELECT * FROM wallets'),
    world.logs,
  ];
  expect(seen[1]).toMatchObject({ code: 'NOT_CONFIGURED' });
  expect(JSON.stringify(seen)).not.toMatch(/bk_(usr|ptr)_/);
});
