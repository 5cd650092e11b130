import type { Wallet, WalletProvider } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { bindMasterKey } from '../../platform/master-key.js';
import type { Context } from '../context.js';
import { ownAndOwned, ownOrOwnedId } from '../identity/own-or-owned.js';
import type { Transaction } from '../transaction.js';
import { defineVisibility } from '../visibility.js';
import { type NewWallet, PROVIDERS } from './providers.js';

/** A wallet is seen by its agent and that agent's owner. */
export const wallets = defineVisibility<Wallet>(async (ctx, ids) =>
  ctx.database.prisma.wallet.findMany({ where: { id: { in: await ownAndOwned(ctx, ids) } } }),
);

/** Keeps the first wallet that is stored for an agent, and returns that. */
export async function storeWallet(
  { database, vault }: Context,
  id: string,
  provider: WalletProvider,
  { secret, ...rest }: NewWallet,
): Promise<Wallet> {
  await bindMasterKey(database, vault);
  const data = { id, provider, sealedSecret: vault.seal(secret, id), ...rest };
  await database.prisma.wallet.createMany({ data, skipDuplicates: true });
  return database.prisma.wallet.findUniqueOrThrow({ where: { id } });
}

/** An agent's wallet, made on first use. A provider may be called, so this runs outside any transaction. */
export async function ensureWallet(ctx: Context, agentId: string): Promise<Wallet> {
  const known = await ctx.database.prisma.wallet.findUnique({ where: { id: agentId } });
  if (known) return known;
  const provider = ctx.config.GUILDHALL_WALLET_PROVIDER === 'bankr' ? 'BANKR' : 'LOCAL';
  return storeWallet(ctx, agentId, provider, await PROVIDERS[provider](ctx, agentId));
}

/** The caller's wallet, or that of an agent that it owns. */
export async function getWallet(ctx: Context, ref?: string | null): Promise<Wallet> {
  return ensureWallet(ctx, await ownOrOwnedId(ctx, ref, 'A wallet'));
}

/** Every decision about a wallet's money takes this lock, so limits hold under any race. */
export async function lockWallet(tx: Transaction, id: string): Promise<Wallet> {
  await tx.prisma.$executeRaw`SELECT FROM wallets WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.prisma.wallet.findUniqueOrThrow({ where: { id } });
}

export async function ownerOf(tx: Transaction, agentId: string): Promise<string | null> {
  const agent = await tx.prisma.agent.findUnique({ where: { id: agentId }, select: { ownerId: true } });
  return agent?.ownerId ?? null;
}

/** Only the owner lifts a limit, so a misled agent cannot lift its own. An agent with no owner is its own keeper. */
export async function assertKeeper(
  tx: Transaction,
  actorId: string,
  walletId: string,
  action: string,
): Promise<void> {
  if (actorId !== ((await ownerOf(tx, walletId)) ?? walletId))
    throw new ApiError('FORBIDDEN', `Only this agent's owner may ${action}.`);
}
