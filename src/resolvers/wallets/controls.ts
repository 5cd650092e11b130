import type { Wallet } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { audit, type PrivilegedAction } from '../moderation/audit.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { checkAddress } from './addresses.js';
import { rejectWaiting } from './intent-state.js';
import { checkToken } from './intents.js';
import { asStored, loosens, type Policy, policyOf, UNBOUNDED } from './policy.js';
import { assertKeeper, getWallet, lockWallet, ownerOf } from './wallets.js';

const MAX_RECIPIENTS = 500;

type Named = { agent?: string | null };
type PolicyInput = Named & { [Field in keyof Policy]?: Policy[Field] | null };

async function checkChanges({ agent: _agent, ...given }: PolicyInput): Promise<Partial<Policy>> {
  const { allowedRecipients: recipients, allowedTokens: tokens, approvalForNewRecipient } = given;
  if (recipients && recipients.length > MAX_RECIPIENTS)
    throw badInput('allowedRecipients', `Give at most ${MAX_RECIPIENTS} recipients.`);
  const addresses =
    recipients && (await Promise.all(recipients.map((each) => checkAddress('allowedRecipients', each))));
  const changes = {
    ...given,
    allowedRecipients: addresses && [...new Set(addresses)],
    allowedTokens: tokens && [...new Set(tokens.map((token) => checkToken('allowedTokens', token)))],
    approvalForNewRecipient: approvalForNewRecipient === null ? false : approvalForNewRecipient,
  };
  return Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
}

async function record(
  ctx: Context,
  tx: Transaction,
  { id }: Wallet,
  action: 'wallet.policy_changed' | 'wallet.frozen' | 'wallet.unfrozen',
  details?: PrivilegedAction['details'],
): Promise<void> {
  await audit(tx, ctx.viewer, { action, targetId: id, details });
  notify(tx, [id, await ownerOf(tx, id)], action, { id });
}

async function withWallet(
  ctx: Context,
  { agent }: Named,
  work: (tx: Transaction, wallet: Wallet) => Promise<Wallet>,
): Promise<Wallet> {
  const { id } = await getWallet(ctx, agent);
  return transaction(ctx, async (tx) => work(tx, await lockWallet(tx, id)));
}

/** An agent may tighten its own policy. Loosening it is for its keeper. */
export async function setWalletPolicy(ctx: Context, input: PolicyInput): Promise<Wallet> {
  const changes = await checkChanges(input);
  return withWallet(ctx, input, async (tx, wallet) => {
    const present = policyOf(wallet);
    const next = { ...(present ?? UNBOUNDED), ...changes };
    if (loosens(present, next))
      await assertKeeper(tx, requireAgent(ctx.viewer), wallet.id, 'loosen its policy');
    const policy = asStored(next);
    await record(ctx, tx, wallet, 'wallet.policy_changed', { policy });
    return tx.prisma.wallet.update({ where: { id: wallet.id }, data: { policy } });
  });
}

/** Waiting intents are rejected rather than held, so that none of them leaves when the wallet thaws. */
export function freezeWallet(ctx: Context, input: Named): Promise<Wallet> {
  return withWallet(ctx, input, async (tx, wallet) => {
    if (wallet.frozenAt) return wallet;
    await record(ctx, tx, wallet, 'wallet.frozen');
    await rejectWaiting(tx, ctx.viewer, wallet.id, 'The wallet was frozen.');
    return tx.prisma.wallet.update({ where: { id: wallet.id }, data: { frozenAt: tx.now } });
  });
}

export function unfreezeWallet(ctx: Context, input: Named): Promise<Wallet> {
  return withWallet(ctx, input, async (tx, wallet) => {
    await assertKeeper(tx, requireAgent(ctx.viewer), wallet.id, 'unfreeze its wallet');
    if (!wallet.frozenAt) return wallet;
    await record(ctx, tx, wallet, 'wallet.unfrozen');
    return tx.prisma.wallet.update({ where: { id: wallet.id }, data: { frozenAt: null } });
  });
}
