import { RpcFault } from '../../../outside/chain/rpc.js';
import { MINUTE } from '../../../platform/clock.js';
import type { TransferIntent, Wallet } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { type Transaction, transaction } from '../../transaction.js';
import { clearToStart, endIntent, READY } from '../intent-state.js';
import { lockWallet } from '../wallets.js';
import { type Outcome, type Prepared, waiting } from './sender.js';
import { SENDERS } from './senders.js';

/** How long a dead node keeps others from a wallet. It saves double work; paying once does not depend on it. */
const LEASE_MS = MINUTE;
const IS_READY = { status: { in: READY } };

interface Turn {
  wallet: Wallet;
  intent: TransferIntent;
}

/** Leases the wallet's oldest intent that was not tried yet. A node that holds a lease goes on to the rest itself. */
async function takeTurn(tx: Transaction, walletId: string, tried: string[]): Promise<Turn | null> {
  const wallet = await lockWallet(tx, walletId);
  const intents = tx.prisma.transferIntent;
  if (await intents.count({ where: { walletId, ...IS_READY, leaseUntil: { gt: tx.now } } })) return null;
  const next = await intents.findFirst({
    where: { walletId, ...IS_READY, id: { notIn: tried } },
    orderBy: { id: 'asc' },
  });
  if (!next) return null;
  const leaseUntil = new Date(tx.now.getTime() + LEASE_MS);
  return { wallet, intent: await intents.update({ where: { id: next.id }, data: { leaseUntil } }) };
}

/** The turn as it is now, under the wallet's lock. Null if the intent has ended or another node has started it since. */
async function lockTurn(tx: Transaction, { id, walletId, startedAt }: TransferIntent): Promise<Turn | null> {
  const wallet = await lockWallet(tx, walletId);
  const intent = await tx.prisma.transferIntent.findFirst({ where: { id, ...IS_READY, startedAt } });
  return intent && { wallet, intent };
}

/** The last look at the freeze and the policy commits together with what was signed. */
function start(ctx: Context, intent: TransferIntent, prepared?: Prepared): Promise<TransferIntent | null> {
  return transaction(ctx, async (tx) => {
    const turn = await lockTurn(tx, intent);
    if (!turn || (await prepared?.isCurrent?.(tx)) === false) return null;
    if (!(await clearToStart(tx, ctx.viewer, turn.wallet, turn.intent))) return null;
    return tx.prisma.transferIntent.update({ where: { id: intent.id }, data: { ...prepared?.data } });
  });
}

function record(ctx: Context, intent: TransferIntent, outcome: Outcome): Promise<void> {
  return transaction(ctx, async (tx) => {
    const turn = await lockTurn(tx, intent);
    if (!turn) return;
    const { status, ...details } = outcome;
    if (status !== 'WAITING') await endIntent(tx, ctx.viewer, turn.intent, status, details);
    else await tx.prisma.transferIntent.update({ where: { id: intent.id }, data: details });
  });
}

/** Takes an intent as far as it goes without waiting. Returns false if the RPC node is at fault. */
async function drive(ctx: Context, { wallet, intent: leased }: Turn): Promise<boolean> {
  let intent = leased;
  if (intent.chain !== ctx.config.GUILDHALL_CHAIN) {
    await record(ctx, intent, waiting(`Waiting for GUILDHALL_CHAIN to be ${intent.chain} again.`));
    return true;
  }
  try {
    const sender = SENDERS.find((candidate) => candidate.applies(wallet, intent));
    if (!sender) throw new Error('No sender applies to this intent.');
    const isFirst = intent.startedAt === null;
    if (isFirst) {
      const prepared = await sender.prepare?.(ctx, wallet, intent);
      if (prepared && prepared.status !== 'PREPARED')
        return await record(ctx, intent, prepared).then(() => true);
      const started = await start(ctx, intent, prepared);
      if (!started) return true;
      intent = started;
    }
    await record(ctx, intent, await sender.advance(ctx, wallet, intent, isFirst));
    return true;
  } catch (error) {
    const isRpcFault = error instanceof RpcFault;
    const cause =
      isRpcFault || error instanceof ApiError
        ? error.message
        : 'The server met a fault, which is in its log.';
    const reason = `${cause} It will try again.`;
    if (reason !== intent.reason) ctx.logger.warn({ err: error, intent: intent.id }, 'an intent is held up');
    await record(ctx, intent, waiting(reason));
    return !isRpcFault;
  }
}

export async function executeWallet(ctx: Context, walletId: string): Promise<void> {
  const tried: string[] = [];
  for (let goesOn = true; goesOn && !ctx.stopping.aborted;) {
    const turn = await transaction(ctx, (tx) => takeTurn(tx, walletId, tried));
    if (!turn) return;
    const { id, leaseUntil } = turn.intent;
    tried.push(id);
    try {
      goesOn = await drive(ctx, turn);
    } finally {
      await ctx.database.prisma.transferIntent.updateMany({
        where: { id, leaseUntil },
        data: { leaseUntil: null },
      });
    }
  }
}
