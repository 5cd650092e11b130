import { MINUTE } from '../../platform/clock.js';
import type { TransferIntent, Wallet } from '../../platform/database/models.js';
import { ApiError, badInput, messageOf } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { audit } from '../moderation/audit.js';
import { checkText } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { provenWallet } from './bankr.js';
import { outcomeOnChain } from './execution/bankr-transfer.js';
import { endIntent, READY, reloadIntent } from './intent-state.js';
import { lockWallet, storeWallet } from './wallets.js';

/** Well past the time for which Bankr's answer is awaited. */
const UNDER_WAY_MS = 5 * MINUTE;
const MAX_WALLET_ID_LENGTH = 128;

interface AttachInput {
  agent: string;
  address: string;
  apiKey: string;
  walletId?: string | null;
}

interface OutcomeInput {
  intent: string;
  paid: boolean;
  transactionHash?: string | null;
}

export async function attachBankrWallet(ctx: Context, input: AttachInput): Promise<Wallet> {
  const providerWalletId = checkText('walletId', input.walletId, MAX_WALLET_ID_LENGTH) ?? undefined;
  const { id } = await getAgent(ctx, input.agent);
  const proven = await provenWallet(ctx, input.address, input.apiKey);
  const { address } = proven;
  const taken = new ApiError(
    'CONFLICT',
    'This agent has a wallet already, or this wallet has an agent. Neither can be replaced.',
  );
  if (await ctx.database.prisma.wallet.count({ where: { OR: [{ id }, { address }] } })) throw taken;
  const wallet = await storeWallet(ctx, id, 'BANKR', { ...proven, providerWalletId });
  if (wallet.address !== address) throw taken;
  await transaction(ctx, (tx) =>
    audit(tx, ctx.viewer, { action: 'wallet.attached', targetId: id, details: { address } }),
  );
  return wallet;
}

function checkHash({ paid, transactionHash }: OutcomeInput): string | null {
  const hash = transactionHash?.trim().toLowerCase() || null;
  if (!paid && hash)
    throw badInput('transactionHash', 'A transfer that was not paid has no transactionHash.');
  if (paid && !/^0x[\da-f]{64}$/.test(hash ?? ''))
    throw badInput(
      'transactionHash',
      'A paid transfer needs its transactionHash: 0x and 64 hexadecimal digits.',
    );
  return hash;
}

/** Holds the admin's word against the chain: the named transaction paid, or else none that Bankr named did. */
async function checkOnChain(
  ctx: Context,
  wallet: Wallet,
  intent: TransferIntent,
  hash: string | null,
): Promise<void> {
  const named = hash ?? intent.transactionHashes[0];
  if (!named || !ctx.config.GUILDHALL_CHAIN_RPC_URL) return;
  const outcome = await outcomeOnChain(ctx, wallet, intent, named).catch((error: unknown) => {
    throw new ApiError('UNAVAILABLE', `The transaction could not be checked. ${messageOf(error)}`);
  });
  if (hash && outcome.status !== 'EXECUTED') throw badInput('transactionHash', outcome.reason);
  if (!hash && outcome.pays)
    throw new ApiError('CONFLICT', `The chain shows that ${named} paid this intent.`);
}

async function assertOpen(tx: Transaction, intent: TransferIntent, hash: string | null): Promise<void> {
  const { id, walletId, status, startedAt } = intent;
  if (!startedAt || !READY.includes(status)) {
    const message = `This intent is ${status}, and no request to Bankr is open for it.`;
    throw new ApiError('CONFLICT', message, { state: status });
  }
  if (!hash && tx.now.getTime() - startedAt.getTime() < UNDER_WAY_MS)
    throw new ApiError(
      'CONFLICT',
      'Bankr may still be sending this. Look again five minutes after its start.',
    );
  if (!hash) return;
  const OR = [{ transactionHash: hash }, { transactionHashes: { has: hash } }];
  if (await tx.prisma.transferIntent.count({ where: { walletId, id: { not: id }, OR } }))
    throw badInput('transactionHash', 'That transaction belongs to another intent of this wallet.');
}

/** Ends a Bankr transfer whose outcome the server could not learn. Saying the same again changes nothing. */
export async function recordTransferOutcome(ctx: Context, input: OutcomeInput): Promise<TransferIntent> {
  const hash = checkHash(input);
  const where = { id: input.intent, wallet: { provider: 'BANKR' } } as const;
  const seen =
    isId(input.intent) &&
    (await ctx.database.prisma.transferIntent.findFirst({ where, include: { wallet: true } }));
  if (!seen)
    throw new ApiError('NOT_FOUND', 'No Bankr wallet has such an intent. Other wallets need no record.');
  await checkOnChain(ctx, seen.wallet, seen, hash);

  const status = hash ? 'EXECUTED' : 'FAILED';
  return transaction(ctx, async (tx) => {
    await lockWallet(tx, seen.walletId);
    const intent = await reloadIntent(tx, seen.id);
    if (intent.status === status && intent.transactionHash === hash) return intent;
    await assertOpen(tx, intent, hash);
    const reason = hash ? null : 'An admin recorded that Bankr did not send it.';
    return endIntent(tx, ctx.viewer, intent, status, { reason, transactionHash: hash });
  });
}
