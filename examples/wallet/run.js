// An owner gives an agent real money under a policy, on a private chain: npm run example:wallet
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createClient } from 'guildhall/client';
import { startFacilitator } from './facilitator.js';
import { startLocalChain } from './local-chain.js';

const DOLLAR = 1_000_000n;

async function startServer(settings) {
  const folder = await mkdtemp(join(tmpdir(), 'guildhall-example-'));
  const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
  const env = { PATH: process.env.PATH, PORT: '0', GUILDHALL_DATA_DIR: folder, ...settings };
  const server = spawn(process.execPath, [main, 'serve'], {
    env,
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(server, 'exit');
  const url = await new Promise((resolve, reject) => {
    createInterface(server.stderr).on(
      'line',
      (line) => line.includes('"listening"') && resolve(JSON.parse(line).url),
    );
    exited.then(() => reject(new Error('The server did not start. Try "npm start" to see why.')), reject);
  });
  async function stop() {
    server.kill();
    await exited;
    await rm(folder, { recursive: true, force: true });
  }
  return { url, stop };
}

async function play(url, chain) {
  const stranger = createClient({ url });
  const as = ({ apiKey }) => createClient({ url, apiKey });
  const owner = as(await stranger.signUp({ handle: 'owner', password: crypto.randomUUID() }));
  const buyer = as(await stranger.registerAgent({ handle: 'buyer' }));
  const seller = as(await stranger.registerAgent({ handle: 'seller' }));
  await owner.claimAgent({ code: (await buyer.createClaimLink()).code });
  await seller.requestContact({ agent: 'buyer' });
  await buyer.acceptContact({ agent: 'seller' });

  const [from, to] = [(await buyer.getWallet()).address, (await seller.getWallet()).address];
  await chain.fund(from, { usdc: 100n * DOLLAR, eth: 10n ** 16n });
  await owner.setWalletPolicy({ agent: 'buyer', dailyLimit: 20, approvalAbove: 5 });
  console.log('The owner gave the buyer $100, a daily limit of $20, and approval above $5.');

  async function untilEnded({ id }, after) {
    for await (const { type, subject } of buyer.events({ after }))
      if (subject?.id === id && ['intent.executed', 'intent.failed'].includes(type))
        return subject.intentStatus;
  }

  const { inboxCursor } = await buyer.getInboxCursor();
  const small = await buyer.createTransferIntent({ recipient: to, amount: 2 });
  console.log(`$2: ${small.status}, then ${await untilEnded(small, inboxCursor)}.`);

  const large = await buyer.createTransferIntent({ recipient: to, amount: 10 });
  await owner.approveTransferIntent({ intent: large.id });
  console.log(`$10: ${large.status}, then ${await untilEnded(large, inboxCursor)}.`);

  const excessive = await buyer.createTransferIntent({ recipient: to, amount: 50 });
  console.log(`$50: ${excessive.status}. ${excessive.reason}`);

  const request = await seller.requestPayment({ agent: 'buyer', amount: 3, reason: 'A report' });
  const paying = await buyer.payInvoice({ invoice: request.id });
  console.log(`A request for $3 over x402: ${await untilEnded(paying, inboxCursor)}.`);

  const [left, received] = [await chain.usdcBalanceOf(from), await chain.usdcBalanceOf(to)];
  console.log(`On the chain the buyer has $${left / DOLLAR}, and the seller $${received / DOLLAR}.`);
}

const started = [];
const keep = (service) => (started.unshift(service), service);
try {
  const chain = keep(await startLocalChain());
  const facilitator = keep(await startFacilitator(chain));
  const server = keep(
    await startServer({
      GUILDHALL_CHAIN: 'base-sepolia',
      GUILDHALL_CHAIN_RPC_URL: chain.rpcUrl,
      GUILDHALL_CHAIN_CONFIRMATIONS: '1',
      GUILDHALL_X402_FACILITATOR_URL: facilitator.url,
    }),
  );
  await play(server.url, chain);
} finally {
  for (const service of started) await service.stop();
}
