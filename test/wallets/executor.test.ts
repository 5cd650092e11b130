import { randomBytes } from 'node:crypto';
import { concat, getAddress, keccak256, pad, parseGwei } from 'viem';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { addressOf, guildhall, temporaryFolder } from '../support/process.js';
import { startWorld, useWorld } from '../support/world.js';
import { DOLLAR, ETHER, useChain } from './chain.js';
import { startRpcProxy } from './rpc-proxy.js';

const GUILDHALL_MASTER_KEY = 'the-master-key-of-the-executor-tests';
const chain = useChain({ GUILDHALL_MASTER_KEY });
let proxy: Awaited<ReturnType<typeof startRpcProxy>>;
beforeAll(async () => {
  proxy = await startRpcProxy(chain.rpcUrl);
  chain.settings.GUILDHALL_CHAIN_RPC_URL = proxy.url;
});
afterAll(() => proxy.stop());
const world = useWorld({ settings: chain.settings });

const BROADCAST = 'eth_sendRawTransaction';
const PATIENTLY = { timeout: 30_000, interval: 25 };

/** A world whose first node has no chain, so that only nodes which the test adds execute. */
function worldWithoutChain() {
  return startWorld({ settings: { GUILDHALL_MASTER_KEY, GUILDHALL_CHAIN: 'base-sepolia' } });
}

async function scene(funds = { usdc: 10n * DOLLAR, eth: ETHER }, home = world) {
  const ada = await home.agent('ada');
  const limits = { perTransferLimit: '100', dailyLimit: '100', approvalForNewRecipient: false };
  const wallet = (await ada.run(op.SetWalletPolicyDocument, { input: limits })).setWalletPolicy;
  const address = getAddress(wallet.address);
  const recipient = getAddress(`0x${randomBytes(20).toString('hex')}`);
  await chain.fund(address, funds);

  const pay = async (amount = '4', actor: Actor = ada) =>
    (await actor.run(op.CreateTransferIntentDocument, { input: { recipient, amount } })).createTransferIntent
      .id;
  const read = async (id: string) => (await ada.run(op.GetTransferIntentDocument, { id })).transferIntent;

  /** Runs a node's timers until the intent looks like this. */
  async function expectIntent(id: string, expected: object, node = home.server) {
    await expect.poll(() => node.timers.runAll().then(() => read(id)), PATIENTLY).toMatchObject(expected);
    return read(id);
  }

  async function expectOnChain(dollars: bigint, transactions: number) {
    expect({
      received: await chain.usdcBalanceOf(recipient),
      left: await chain.usdcBalanceOf(address),
      transactions: await chain.client.getTransactionCount({ address, blockTag: 'pending' }),
    }).toEqual({ received: dollars * DOLLAR, left: funds.usdc - dollars * DOLLAR, transactions });
  }
  return { ada, address, pay, read, expectIntent, expectOnChain };
}

const saying = (status: string, words: string) => ({ status, reason: expect.stringContaining(words) });
const EXECUTED = { status: 'EXECUTED', reason: null };

test('two nodes pay parallel intents once each, until the USDC runs out', async () => {
  const other = await world.addNode();
  onTestFinished(() => other.stop());
  const { ada, pay, expectIntent, expectOnChain } = await scene();
  const ids = await Promise.all([0, 1, 2, 3, 4, 5].map((n) => pay('2', n % 2 ? ada : ada.at(other))));
  const ended = await Promise.all(
    ids.map((id, n) => expectIntent(id, { endedAt: expect.any(String) }, n % 2 ? world.server : other)),
  );
  expect(ended.filter((intent) => intent?.status !== 'EXECUTED')).toMatchObject([
    saying('FAILED', 'Too little USDC: this needs 2 and the wallet holds 0'),
  ]);
  expect(new Set(ended.map((intent) => intent?.transactionHash).filter(Boolean)).size).toBe(5);
  await expectOnChain(10n, 5);
});

test.each([0n, 1000n])('with %d wei an intent fails for gas, and the next one is paid', async (eth) => {
  const { address, pay, expectIntent, expectOnChain } = await scene({ usdc: 10n * DOLLAR, eth });
  await expectIntent(await pay(), saying('FAILED', 'Too little gas'));
  await chain.fund(address, { eth: ETHER });
  await expectIntent(await pay(), EXECUTED);
  await expectOnChain(4n, 1);
});

test.each([
  ['eth_estimateGas', 'before'],
  [BROADCAST, 'before'],
  [BROADCAST, 'after'],
  ['eth_getTransactionReceipt', 'after'],
] as const)('a timeout of %s %s the chain has it pays once', async (method, when) => {
  const home = await worldWithoutChain();
  const { pay, expectIntent, expectOnChain } = await scene(undefined, home);
  const id = await pay();
  const held = proxy.hold(method, when);
  const node = await home.addNode({ ...chain.settings, GUILDHALL_CHAIN_RPC_TIMEOUT_MS: '400' });
  await expectIntent(id, EXECUTED, node);
  await held;
  await expectOnChain(4n, 1);
  expect(home.logs.join()).not.toContain('the-rpc-key');
});

test.each(['before', 'after'] as const)('a server killed %s its broadcast pays once', async (when) => {
  const home = await worldWithoutChain();
  const { pay, read, expectIntent, expectOnChain } = await scene(undefined, home);
  const id = await pay();
  const held = proxy.hold(BROADCAST, when);
  const env = { PORT: '0', DATABASE_URL: home.databaseUrl, GUILDHALL_DATA_DIR: temporaryFolder() };
  const server = guildhall(['serve'], { ...chain.settings, ...env });
  await Promise.all([addressOf(server), held]);
  await server.stop('SIGKILL');
  expect(await read(id)).toMatchObject({ status: 'ALLOWED', startedAt: expect.any(String) });
  await (when === 'before' ? expectOnChain(0n, 0) : expectOnChain(4n, 1));

  await home.advanceClock(MINUTE);
  await expectIntent(id, EXECUTED, await home.addNode(chain.settings));
  await expectOnChain(4n, 1);
});

test('a node that outlives its lease does not pay again', async () => {
  const { pay, expectIntent, expectOnChain } = await scene();
  const held = proxy.hold('eth_estimateGas', 'after');
  const id = await pay();
  const release = await held;
  await world.advanceClock(MINUTE);
  await expectIntent(id, EXECUTED);
  release();
  await expectIntent(await pay('1'), EXECUTED);
  await expectOnChain(5n, 2);
});

test.each([
  ['a freeze', (ada: Actor) => ada.run(op.FreezeWalletDocument, { input: {} })],
  [
    'a tighter policy',
    (ada: Actor) => ada.run(op.SetWalletPolicyDocument, { input: { perTransferLimit: '3' } }),
  ],
])('%s stops an intent that is about to be signed', async (_, stop) => {
  const home = await worldWithoutChain();
  const { ada, pay, read, expectOnChain } = await scene(undefined, home);
  const id = await pay();
  const held = proxy.hold('eth_estimateGas', 'after');
  const executing = (await home.addNode(chain.settings)).timers.runAll();
  const release = await held;
  await stop(ada);
  release();
  await executing;
  expect(await read(id)).toMatchObject({ status: 'REJECTED', startedAt: null });
  await expectOnChain(0n, 0);
});

test('an intent waits for the right chain, and then for its confirmations', async () => {
  const home = await worldWithoutChain();
  const { pay, expectIntent, expectOnChain } = await scene(undefined, home);
  const id = await pay();
  const misled = await home.addNode({ ...chain.settings, GUILDHALL_CHAIN: 'base' });
  await expectIntent(id, saying('ALLOWED', 'GUILDHALL_CHAIN to be base-sepolia'), misled);
  await misled.stop();
  const node = await home.addNode({ ...chain.settings, GUILDHALL_CHAIN_CONFIRMATIONS: '3' });
  await expectIntent(id, saying('ALLOWED', '1 of 3 confirmations'), node);
  await chain.client.mine({ blocks: 2 });
  await expectIntent(id, EXECUTED, node);
  await expectOnChain(4n, 1);
});

test('nothing is signed through an RPC node of another chain', async () => {
  const home = await startWorld({ settings: { ...chain.settings, GUILDHALL_CHAIN: 'base' } });
  const { pay, expectIntent, expectOnChain } = await scene(undefined, home);
  await expectIntent(await pay(), { ...saying('ALLOWED', 'serves chain 84532'), startedAt: null });
  await expectOnChain(0n, 0);
});

test('an underpriced transaction is replaced, and the one behind it follows', async () => {
  const { pay, expectIntent, expectOnChain } = await scene();
  const held = proxy.hold(BROADCAST, 'before');
  const first = await pay();
  const release = await held;
  await chain.client.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('500') });
  await chain.client.mine({ blocks: 1 });
  release();
  const second = await pay('1');
  await expectIntent(first, saying('ALLOWED', 'waiting to be mined'));
  await expectIntent(second, saying('ALLOWED', 'previous transfer'));
  await world.advanceClock(MINUTE);
  await expectIntent(first, EXECUTED);
  await expectIntent(second, EXECUTED);
  await expectOnChain(5n, 2);
});

test('a signed transfer that lacks gas waits, since it may still be mined', async () => {
  const { address, pay, expectIntent, expectOnChain } = await scene();
  const held = proxy.hold(BROADCAST, 'before');
  const id = await pay();
  const release = await held;
  await chain.client.setBalance({ address, value: 1n });
  release();
  await expectIntent(id, saying('ALLOWED', 'Too little gas'));
  await chain.fund(address, { eth: ETHER });
  await expectIntent(id, EXECUTED);
  await expectOnChain(4n, 1);
});

test('a transfer that the chain reverts fails with its hash, and pays nothing', async () => {
  const { address, pay, expectIntent, expectOnChain } = await scene();
  const held = proxy.hold(BROADCAST, 'before');
  const id = await pay();
  const release = await held;
  // The token's first storage slot holds its balances.
  const index = keccak256(concat([pad(address), pad('0x00')]));
  await chain.client.setStorageAt({ address: chain.usdc, index, value: pad('0x00') });
  release();
  await expectIntent(id, { ...saying('FAILED', 'reverted'), transactionHash: expect.any(String) });
  await chain.fund(address, { usdc: 10n * DOLLAR });
  await expectOnChain(0n, 1);
});
