import { type ChainName, CHAINS } from '../../platform/chains.js';
import type { TransferIntent, TransferIntentStatus } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';
import { defineVisibility } from '../visibility.js';
import { checkAddress } from './addresses.js';
import { committedToday, decide } from './decide.js';
import { expiryOf, reloadIntent, reportStatus } from './intent-state.js';
import { ownAndOwned } from '../identity/own-or-owned.js';
import { getWallet, lockWallet } from './wallets.js';

const ZERO_ADDRESS = `0x${'0'.repeat(40)}`;

const VISIBLE_INTENTS = {
  name: 'visible_intents',
  text: `SELECT i.* FROM transfer_intents i JOIN agents a ON a.id = i.wallet_id
         WHERE i.id = ANY($1) AND $2 IN (a.id, a.owner_id)`,
};

/** An intent is seen by those who see its wallet. */
export const intents = defineVisibility<TransferIntent>(({ database, viewer }, ids) =>
  database.query(VISIBLE_INTENTS, [ids, viewer.agentId]),
);

export async function listIntents(
  ctx: Context,
  args: PageArguments & { agent?: string | null; status?: TransferIntentStatus | null },
): Promise<Page<TransferIntent>> {
  const walletIds = args.agent ? [(await getWallet(ctx, args.agent)).id] : await ownAndOwned(ctx);
  const where = { walletId: { in: walletIds }, status: args.status ?? undefined };
  return newestFirst(args, where, (query) => ctx.database.prisma.transferIntent.findMany(query));
}

/** The one token, by its symbol or its address. */
export function checkToken(field: string, token: string): 'USDC' {
  const names = ['USDC', ...Object.values(CHAINS).map(({ usdc }) => usdc.toUpperCase())];
  if (!names.includes(token.trim().toUpperCase()))
    throw badInput(field, 'Wallets send USDC and no other token.');
  return 'USDC';
}

export interface NewIntent {
  walletId: string;
  /** With its checksum. */
  recipient: string;
  amount: bigint;
  memo?: string | null;
  invoiceId?: string;
}

/** Decides on a payment and records it. The decision and the daily total are taken under the wallet's lock. */
export async function createIntent(ctx: Context, tx: Transaction, terms: NewIntent): Promise<TransferIntent> {
  const wallet = await lockWallet(tx, terms.walletId);
  const payment = { ...terms, token: 'USDC', chain: ctx.config.GUILDHALL_CHAIN };
  const { status, reason } = await decide(
    tx,
    wallet,
    payment,
    await committedToday(tx.prisma, wallet.id, tx.now),
  );
  const times = {
    createdAt: tx.now,
    countedAt: tx.now,
    expiresAt: expiryOf(tx, status),
    endedAt: status === 'REJECTED' ? tx.now : null,
  };
  const intent = await tx.prisma.transferIntent.create({
    data: { id: newId(), ...payment, status, reason, ...times },
  });
  await reportStatus(tx, ctx.viewer, intent);
  return intent;
}

interface IntentInput extends Retryable {
  agent?: string | null;
  recipient: string;
  amount: bigint;
  memo?: string | null;
  token?: string | null;
  chain?: ChainName | null;
}

export async function createTransferIntent(ctx: Context, input: IntentInput): Promise<TransferIntent> {
  const chain = ctx.config.GUILDHALL_CHAIN;
  const memo = checkOptionalText('memo', input.memo, TEXT_LIMITS.note);
  checkToken('token', input.token ?? 'USDC');
  if ((input.chain ?? chain) !== chain)
    throw badInput('chain', `The wallets of this server are on ${chain}.`);
  const recipient = await checkAddress('recipient', input.recipient);
  const { id: walletId, address } = await getWallet(ctx, input.agent);
  if (recipient === address) throw badInput('recipient', "That is this wallet's own address. Name another.");
  if (recipient === ZERO_ADDRESS || recipient === CHAINS[chain].usdc)
    throw badInput('recipient', 'Money sent to that address is lost for good. Name another.');

  return retryableTransaction(ctx, { operation: 'createTransferIntent', input, reload: reloadIntent }, (tx) =>
    createIntent(ctx, tx, { walletId, recipient, amount: input.amount, memo }),
  );
}
